// Small games that between them use every feature of the host.
import {
  createGameCommandRegistry,
  createGameHost,
  createGameModule,
} from '@boardgame-core/game-host';
import type {
  GameCommandContext,
  GameHandler,
  GameHost,
  GameModule,
} from '@boardgame-core/game-host';

/** A game whose whole rules are one `setup` handler. */
export function gameOf<State>(state: State, setup: GameHandler<State, 'setup'>) {
  const { registry, add } = createGameCommandRegistry<State>();
  add('setup', setup);
  return { registry, add, createInitialState: () => state };
}

export function nim({ stones = 10, most = 3, version = 1 } = {}) {
  const { registry, add } = createGameCommandRegistry<{ stones: number; turn: string }>();
  add('setup', async function () {
    while (this.context.value.stones > 0) {
      this.checkpoint('setup');
      const { stones, turn } = this.context.value;
      const { params } = await this.prompt(
        'take <count:1..3>',
        ({ params: [n] }) => (n <= Math.min(stones, most) ? null : `Too many`),
        turn,
      );
      this.context.produce((state) => {
        state.stones -= params[0];
        state.turn = turn === 'a' ? 'b' : 'a';
      });
      this.emit('took', { player: turn, count: params[0] });
    }
  });
  return createGameModule({
    name: 'nim',
    version,
    registry,
    createInitialState: () => ({ stones, turn: 'a' }),
    players: () => ['a', 'b'],
    outcome: ({ stones, turn }) =>
      stones > 0 ? null : { a: Number(turn === 'b'), b: Number(turn === 'a') },
    render: ({ stones }) => 'o'.repeat(stones),
  });
}

interface Market {
  round: number;
  coins: Record<string, number>;
  rolls: number[];
}

const TRADERS = ['a', 'b', 'c'];

/** Dice, nested commands, a prompt to another player in mid-turn, and simultaneous turns. */
export function market({ checkpoints = true, counted = true, rounds = 3 } = {}) {
  const { registry, add } = createGameCommandRegistry<Market>();
  add('setup', async function () {
    while (this.context.value.round < rounds) {
      if (checkpoints) this.checkpoint('setup');
      const price = this.rng.nextInt(6);
      const branches = TRADERS.map((player) => () => this.run(`trade ${player} ${price}`));
      await (counted ? this.all(branches) : Promise.all(branches.map((branch) => branch())));
      this.context.produce((state) => void state.round++);
    }
  });
  add('trade <player> <price:int>', async function ({ params: [player, price] }) {
    const action = await this.prompt(['buy <n:0..2>', 'ask'], null, player);
    if (action.name === 'ask') return void (await this.run(`favour ${player}`));
    const roll = this.rng.nextInt(6);
    this.context.produce((state) => {
      state.coins[player]! += action.params[0] * (roll - price);
      state.rolls.push(roll);
    });
    this.emit('bought', { roll }, { to: player });
  });
  add('favour <player>', async function ({ params: [player] }) {
    const other = TRADERS[(TRADERS.indexOf(player) + 1) % 3]!;
    const { params } = await this.prompt(`give <to:'${player}'> <yes:boolean>`, null, other);
    if (params[1]) this.context.produce((state) => void state.coins[player]!++);
  });
  return createGameModule({
    name: 'market',
    registry,
    createInitialState: (): Market => ({ round: 0, coins: { a: 0, b: 0, c: 0 }, rolls: [] }),
    players: () => TRADERS,
    outcome: ({ round, coins }) => (round < rounds ? null : coins),
  });
}

export interface Duel {
  hands: Record<string, number[]>;
  played: number[][];
}

/** Hidden hands, dealt after the checkpoint, and secret picks made at the same time. */
export function duel({ counted = true } = {}) {
  const players = ['a', 'b'];
  const { registry, add } = createGameCommandRegistry<Duel>();
  async function pick(game: GameCommandContext<Duel>, player: string) {
    const hand = game.context.value.hands[player]!;
    const { params } = await game.prompt('pick <card:int>', null, {
      player,
      choices: () => hand.map((card) => `pick ${card}`),
    });
    game.emit('picked', params[0], { to: player });
    return params[0];
  }
  add('setup', async function () {
    while (this.context.value.played.length < 2) {
      this.checkpoint('setup');
      this.context.produce((state) => {
        for (const player of players) {
          while (state.hands[player]!.length < 3) {
            state.hands[player]!.push(this.rng.nextInt(1000));
          }
        }
      });
      const branches = players.map((player) => () => pick(this, player));
      const picks = await (counted ? this.all(branches) : Promise.all(branches.map((b) => b())));
      this.context.produce((state) => {
        for (const [seat, player] of players.entries()) {
          state.hands[player] = state.hands[player]!.filter((card) => card !== picks[seat]);
        }
        state.played.push(picks);
      });
      this.emit('revealed', picks);
    }
  });
  return createGameModule({
    registry,
    createInitialState: (): Duel => ({ hands: { a: [], b: [] }, played: [] }),
    players: () => players,
    view: ({ hands, played }, player) => ({ hand: player ? hands[player]! : [], played }),
    determinize: (state, player, rng) => ({
      ...state,
      hands: Object.fromEntries(
        players.map((other) => [
          other,
          state.hands[other]!.map((card) => (other === player ? card : rng.nextInt(1000))),
        ]),
      ),
    }),
  });
}

/** Everything that can be seen of a host from outside. */
export function picture(host: GameHost) {
  return {
    state: host.state.value,
    outcome: host.outcome.value,
    prompts: host.prompts.value.map(({ player }) => [player, host.legalMoves(player)]),
    save: host.save(),
  };
}

export async function started<State, View>(
  game: GameModule<State, View>,
  seed: number | string = 1,
) {
  const host = createGameHost(game, { seed });
  await host.setup();
  return host;
}

import {
  addParts,
  createGameCommandRegistry,
  createParts,
  createRegion,
  dealUnseen,
  draw,
  hideUnseen,
  moveToRegion,
  shuffle,
  type Outcome,
  type Part,
  type Region,
  type RNG,
  type StateView,
} from 'boardgame-core';
import cards from './cards.schema.csv';

export const name = '{{name}}';
export const version = 1;

const TURNS = 12;
const MARKET_SIZE = 4;
const WAGE = 3;

type Player = 'red' | 'blue';
type Card = Part<{ name: string; cost: number; points: number }>;

// The state is plain JSON data, and changes only inside `produce`.
export interface State {
  parts: Record<string, Card>;
  deck: Region;
  market: Region;
  towns: Record<Player, Region>;
  coins: Record<Player, number>;
  turn: number;
}

export function createInitialState(): State {
  const deck = createRegion('deck', [], { visibleTo: 'nobody' });
  const parts: State['parts'] = {};
  for (const { id, name, copies, cost, points } of cards) {
    addParts(parts, createParts({ name, cost, points }, copies, id), deck);
  }
  return {
    parts,
    deck,
    market: createRegion('market', []),
    towns: { red: createRegion('red-town', []), blue: createRegion('blue-town', []) },
    coins: { red: 4, blue: 4 },
    turn: 0,
  };
}

const game = createGameCommandRegistry<State>();
export const registry = game.registry;

game.add('setup', async function () {
  this.context.produce(({ deck, market, parts }) => {
    shuffle(deck, parts, this.rng);
    draw(deck, parts, market, MARKET_SIZE);
  });
  await this.run('turns');
});

game.add('turns', async function () {
  while (this.context.value.turn < TURNS) {
    // Running `turns` on this state would go on with the match, so undo and bots can start here.
    this.checkpoint('turns');
    const player = this.context.value.turn % 2 === 0 ? 'red' : 'blue';

    // The game waits here. The choices that pass the validator are the legal moves.
    const move = await this.prompt(
      ['buy <card>', 'work'],
      (move) => (move.name === 'buy' ? whyNot(this.context.value, player, move.params[0]) : null),
      {
        player,
        choices: () => [...this.context.value.market.childIds.map((id) => `buy ${id}`), 'work'],
      },
    );

    this.context.produce((state) => {
      if (move.name === 'buy') buy(state, player, move.params[0]);
      else state.coins[player] += WAGE;
      state.turn++;
    });
  }
});

function whyNot({ market, parts, coins }: State, player: Player, id: string): string | null {
  if (!market.childIds.includes(id)) return 'That card is not in the market.';
  const { name, cost } = parts[id];
  return cost > coins[player] ? `${name} costs ${cost}, and you have ${coins[player]}.` : null;
}

function buy({ deck, market, towns, parts, coins }: State, player: Player, id: string): void {
  coins[player] -= parts[id].cost;
  moveToRegion(parts[id], market, towns[player]);
  if (deck.childIds.length > 0) draw(deck, parts, market);
}

export function players(): Player[] {
  return ['red', 'blue'];
}

export function outcome({ turn, towns, parts }: State): Outcome | null {
  const score = (town: Region): number =>
    town.childIds.reduce((sum, id) => sum + parts[id].points, 0);
  return turn < TURNS ? null : { red: score(towns.red), blue: score(towns.blue) };
}

// Players see only the backs of the deck, and a bot guesses at it as a person would.
export function view(state: State, player: string | null): StateView<State> {
  return hideUnseen(state, player);
}

export function determinize(state: State, player: string, rng: RNG): State {
  return dealUnseen(state, player, rng);
}

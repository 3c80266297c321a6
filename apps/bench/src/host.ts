// How the host's costs grow: with the length of a match, the number of hosts and the size of the state.
import {
  createGameCommandRegistry,
  createGameHost,
  type GameHost,
  type GameModule,
  loadGameHost,
} from '@boardgame-core/game-host';
import { addParts, createParts, createRegion, flip, type Part } from '@boardgame-core/regions';
import { createRNG } from '@boardgame-core/rng';
import * as ticTacToe from '@boardgame-core/tic-tac-toe';
import { connectFour } from './games/connect-four';
import { heapUsed, race } from './support/measure';
import { Peer } from './support/peer-games';
import { playLive } from './support/random-games';
import { figure, report, reportBar } from './support/report';

interface Cards {
  parts: Record<string, Part>;
  turn: number;
}

function createCards(count: number): Cards {
  const parts: Cards['parts'] = {};
  addParts(parts, createParts({ sides: 2, side: 0 }, count, 'card'), createRegion('table', []));
  return { parts, turn: 0 };
}

function flipNext(state: Cards, count: number): void {
  flip(state.parts[`card-${(state.turn++ % count) + 1}`]!);
}

/** An endless game in which each move flips one of so many cards. */
function flipping(count: number): GameModule<Cards> {
  const { registry } = createGameCommandRegistry<Cards>().add('setup', async function () {
    for (;;) {
      this.checkpoint('setup');
      await this.prompt('flip');
      this.context.produce((state) => flipNext(state, count));
    }
  });
  return { registry, createInitialState: () => createCards(count) };
}

async function played(module: GameModule, moves: number): Promise<GameHost> {
  const host = createGameHost(module, { seed: 1 });
  await host.setup();
  for (let move = 0; move < moves; move++) await host.submit('flip');
  return host;
}

async function longMatch(): Promise<void> {
  const game = flipping(20);
  const hosts = [await played(game, 200), await played(game, 20_000)];
  const spent = hosts.map(() => ({ move: 0, undo: 0 }));
  const pairs = 20_000;
  for (let pair = -pairs / 4; pair < pairs; pair++) {
    for (const [index, host] of hosts.entries()) {
      const start = performance.now();
      await host.submit('flip');
      const moved = performance.now();
      await host.undo();
      if (pair < 0) continue;
      spent[index]!.move += moved - start;
      spent[index]!.undo += performance.now() - moved;
    }
  }
  for (const what of ['move', 'undo'] as const) {
    const [early, late] = spent.map((times) => (1000 * times[what]) / pairs) as [number, number];
    const text = `${figure(early)} and ${figure(late)} µs = ${figure(late / early)}x`;
    reportBar(`One ${what} at move 200 and at move 20,000`, text, 'under 2x', late < 2 * early);
  }

  const before = heapUsed();
  const long = await played(game, 100_000);
  report(
    'Heap kept for each move of a long match',
    `${figure((heapUsed() - before) / long.inputCount.value)} bytes`,
  );

  const save = JSON.stringify(hosts[1]!.save());
  const start = performance.now();
  await loadGameHost(game, save);
  report('Loading a save of 20,000 moves', `${figure(performance.now() - start)} ms`);
}

async function manyHosts(): Promise<void> {
  const churn = async (): Promise<number> => {
    for (let count = 0; count < 10_000; count++) {
      const host = createGameHost(connectFour);
      await host.setup();
      host.seat('0').prompt.subscribe(() => {});
      await host.submit('drop 3');
      host.dispose();
    }
    return heapUsed();
  };
  await playLive(connectFour, createRNG(1));
  const first = await churn();
  const growth = ((await churn()) - first) / 10_000;
  reportBar(
    'Heap left by each of 10,000 disposed hosts',
    `${figure(growth)} bytes`,
    'under 16',
    growth < 16,
  );
}

async function largeStates(): Promise<void> {
  for (const count of [100, 1000, 10_000]) {
    const host = await played(flipping(count), 0);
    const peer = new Peer<Cards>({
      setup: () => createCards(count),
      moves: { flip: ({ G }) => flipNext(G, count) },
      turn: { maxMoves: 1 },
      ai: { enumerate: () => [] },
    });
    let state = peer.opening();
    const rates = await race(
      {
        ours: async () => Number((await host.submit('flip')) === null),
        theirs() {
          state = peer.after(state, { move: 'flip', args: [] });
          return 1;
        },
      },
      { rounds: 5, roundMs: 300 },
    );
    const text = `${figure(1000 / rates.ours)} ms; boardgame.io ${figure(1000 / rates.theirs)} ms`;
    report(`A move that changes one of ${figure(count)} parts`, text);
  }
}

async function wholeTree(): Promise<void> {
  const totals = { games: 0, X: 0, O: 0, draw: 0 };
  const visit = async (host: GameHost<ticTacToe.State>): Promise<void> => {
    const { winner } = host.state.value;
    if (winner) {
      totals.games++;
      totals[winner]++;
    }
    for (const move of host.legalMoves()) {
      const fork = await host.fork();
      await fork.submit(move);
      await visit(fork);
    }
  };
  const root = createGameHost(ticTacToe, { seed: 1 });
  await root.setup();
  const start = performance.now();
  await visit(root);
  const found = Object.values(totals).join(' / ');
  const known = '255168 / 131184 / 77904 / 46080';
  const text = `${found} in ${figure((performance.now() - start) / 1000)} s`;
  reportBar('Tic-tac-toe by forks: games / X / O / drawn', text, 'those four', found === known);
}

await longMatch();
await manyHosts();
await largeStates();
await wholeTree();

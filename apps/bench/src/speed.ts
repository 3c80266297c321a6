// Connect Four on one thread, beside boardgame.io.
import { mctsBot, simulate } from '@boardgame-core/bots';
import { createGameHost } from '@boardgame-core/game-host';
import { createRNG, pickOne } from '@boardgame-core/rng';
import type { State } from 'boardgame.io';
import { connectFour, openColumns, peerConnectFour } from './games/connect-four';
import { canDrop, COLUMNS, type ConnectFour, createBoard, drop } from './games/connect-four-rules';
import { race } from './support/measure';
import {
  Client,
  CreateGameReducer,
  InitializeGame,
  MCTSBot,
  ProcessGameConfig,
} from './support/peer';
import { playLive } from './support/random-games';
import { figure, report, reportBar } from './support/report';

const rng = createRNG(1);
const game = ProcessGameConfig(peerConnectFour);
const reducer = CreateGameReducer({ game });
const client = Client({ game: peerConnectFour, numPlayers: 2, debug: false });
client.start();
const opening = createGameHost(connectFour, { seed: 1 });
await opening.setup();
const peerOpening = (): State<ConnectFour> =>
  InitializeGame({ game, numPlayers: 2 }) as State<ConnectFour>;
let seed = 0;

const rates = await race({
  peerClient() {
    client.reset();
    for (let state = client.getState()!; ; state = client.getState()!) {
      if (state.ctx.gameover) return state.G.turn;
      client.moves.drop!(pickOne(openColumns(state.G), rng));
    }
  },
  peerReducer() {
    let state = peerOpening();
    while (!state.ctx.gameover) {
      const args = [pickOne(openColumns(state.G), rng)];
      const payload = { type: 'drop', args, playerID: state.ctx.currentPlayer, credentials: '' };
      state = reducer(state, { type: 'MAKE_MOVE', payload }) as State<ConnectFour>;
    }
    return state.G.turn;
  },
  live: () => playLive(connectFour, rng),
  simulate: async () => (await simulate(connectFour, { games: 500, seed: seed++ })).moves,
  ceiling() {
    let moves = 0;
    for (let games = 0; games < 1000; games++) {
      const state = createBoard();
      while (state.winner === 0) {
        const column = rng.nextInt(COLUMNS);
        if (canDrop(state, column)) drop(state, column);
      }
      moves += state.turn;
    }
    return moves;
  },
  async peerMcts() {
    const { enumerate } = peerConnectFour.ai;
    await new MCTSBot({ game, enumerate, iterations: 200, seed: seed++ }).play(peerOpening(), '0');
    return 200;
  },
  async mcts() {
    await mctsBot({ iterations: 5000, seed: seed++ }).choose(opening, '0');
    return 5000;
  },
});
client.stop();

const peer = Math.max(rates.peerClient, rates.peerReducer);
function versus(label: string, rate: number, base: number, bar: number): void {
  reportBar(label, `${figure(rate)} = ${figure(rate / base)}x`, `${bar}x`, rate / base >= bar);
}
report('boardgame.io client, moves/s', figure(rates.peerClient));
report('boardgame.io reducer, moves/s', figure(rates.peerReducer));
versus('legalMoves + submit, moves/s', rates.live, peer, 8);
versus('simulate, moves/s', rates.simulate, peer, 50);
report('The rule functions with no engine, moves/s', figure(rates.ceiling));
report('boardgame.io MCTS, iterations/s', figure(rates.peerMcts));
versus('mctsBot, iterations/s', rates.mcts, rates.peerMcts, 35);

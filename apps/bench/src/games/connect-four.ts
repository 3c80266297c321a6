import {
  createGameCommandRegistry,
  createGameModule,
  type GameModule,
} from '@boardgame-core/game-host';
import type { PeerGame } from '../support/peer-games';
import {
  canDrop,
  COLUMNS,
  type ConnectFour,
  createBoard,
  drop,
  place,
  winnerOf,
} from './connect-four-rules';

/** Named as boardgame.io names its players. */
const SEATS = ['0', '1'];

/** Where the rules look for four in a row. Reading a draft is slow in both engines. */
type Judged = 'on the state' | 'on the draft';

export function createConnectFour(judged: Judged): GameModule<ConnectFour> {
  const { registry } = createGameCommandRegistry<ConnectFour>().add('setup', async function () {
    while (this.context.value.winner === 0) {
      this.checkpoint('setup');
      const { params } = await this.prompt(
        'drop <column:0..6>',
        ({ params }) => (canDrop(this.context.value, params[0]) ? null : 'That column is full'),
        SEATS[this.context.value.turn % 2],
      );
      if (judged === 'on the draft') {
        this.context.produce((state) => drop(state, params[0]));
        continue;
      }
      this.context.produce((state) => place(state, params[0]));
      const winner = winnerOf(this.context.value);
      if (winner) this.context.produce((state) => (state.winner = winner));
    }
  });
  return createGameModule({
    name: 'connect-four',
    registry,
    createInitialState: createBoard,
    players: () => SEATS,
    outcome: ({ winner }) =>
      winner === 0 ? null : { 0: Number(winner === 1), 1: Number(winner === 2) },
  });
}

export function openColumns(state: ConnectFour): number[] {
  const open: number[] = [];
  for (let column = 0; column < COLUMNS; column++) if (canDrop(state, column)) open.push(column);
  return open;
}

export function createPeerConnectFour(judged: Judged): PeerGame<ConnectFour> {
  const move = judged === 'on the draft' ? drop : place;
  return {
    name: 'connect-four',
    setup: createBoard,
    turn: { minMoves: 1, maxMoves: 1 },
    moves: {
      drop: ({ G }, column: number) => (canDrop(G, column) ? move(G, column) : 'INVALID_MOVE'),
    },
    endIf({ G }) {
      const winner = judged === 'on the draft' ? G.winner : winnerOf(G);
      return winner === 0
        ? undefined
        : winner === 3
          ? { draw: true }
          : { winner: SEATS[winner - 1] };
    },
    ai: { enumerate: (G) => openColumns(G).map((column) => ({ move: 'drop', args: [column] })) },
  };
}

export const connectFour = createConnectFour('on the state');
export const peerConnectFour = createPeerConnectFour('on the state');

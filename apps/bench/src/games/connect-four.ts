import { createGameCommandRegistry, createGameModule } from '@boardgame-core/game-host';
import type { Game } from 'boardgame.io';
import { canDrop, COLUMNS, type ConnectFour, createBoard, drop } from './connect-four-rules';

/** Named as boardgame.io names its players. */
const SEATS = ['0', '1'];

const game = createGameCommandRegistry<ConnectFour>();

game.add('setup', async function () {
  while (this.context.value.winner === 0) {
    this.checkpoint('setup');
    const { params } = await this.prompt(
      'drop <column:0..6>',
      ({ params }) => (canDrop(this.context.value, params[0]) ? null : 'That column is full'),
      SEATS[this.context.value.turn % 2],
    );
    this.context.produce((state) => drop(state, params[0]));
  }
});

/** Connect Four for boardgame-core. */
export const connectFour = createGameModule({
  name: 'connect-four',
  registry: game.registry,
  createInitialState: createBoard,
  players: () => SEATS,
  outcome: ({ winner }) =>
    winner === 0 ? null : { 0: Number(winner === 1), 1: Number(winner === 2) },
});

export function openColumns(state: ConnectFour): number[] {
  const open: number[] = [];
  for (let column = 0; column < COLUMNS; column++) if (canDrop(state, column)) open.push(column);
  return open;
}

/** Connect Four for boardgame.io. */
export const peerConnectFour = {
  name: 'connect-four',
  setup: createBoard,
  turn: { minMoves: 1, maxMoves: 1 },
  moves: {
    drop: ({ G }, column: number) => (canDrop(G, column) ? drop(G, column) : 'INVALID_MOVE'),
  },
  endIf: ({ G: { winner } }) =>
    winner === 0 ? undefined : winner === 3 ? { draw: true } : { winner: SEATS[winner - 1] },
  ai: {
    enumerate: (G: ConnectFour) =>
      openColumns(G).map((column) => ({ move: 'drop', args: [column] })),
  },
} satisfies Game<ConnectFour>;

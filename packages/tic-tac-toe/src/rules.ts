import { createGameCommandRegistry, type Outcome } from '@boardgame-core/game-host';
import {
  createPart,
  createRegion,
  findLines,
  moveToRegion,
  type Part,
  partIdAt,
  type Region,
} from '@boardgame-core/regions';

export const name = 'tic-tac-toe';
export const version = 1;

export type Player = 'X' | 'O';
export type Mark = Part<{ player: Player }>;

export interface State {
  board: Region;
  parts: Record<string, Mark>;
  currentPlayer: Player;
  /** How many turns have been played. */
  turn: number;
  winner: Player | 'draw' | null;
}

export function createInitialState(): State {
  const board = createRegion('board', [
    { name: 'row', min: 0, max: 2 },
    { name: 'col', min: 0, max: 2 },
  ]);
  return { board, parts: {}, currentPlayer: 'X', turn: 0, winner: null };
}

const game = createGameCommandRegistry<State>();
export const registry = game.registry;

game.add('setup', async function () {
  while (!this.context.value.winner) {
    this.checkpoint('setup');
    const { currentPlayer, turn } = this.context.value;
    await this.run(`turn ${currentPlayer} ${turn + 1}`);
  }
});

game.add('turn <player:X|O> <turn:number>', async function ({ params: [player, turn] }) {
  // The types allow 18 inputs. Those that the validator passes are the legal moves.
  const play = await this.prompt(
    'play <player:X|O> <row:0..2> <col:0..2>',
    ({ params: [who, row, col] }) => {
      if (who !== player) return `It is ${player}'s turn.`;
      return partIdAt(this.context.value.board, [row, col]) ? 'That cell is occupied.' : null;
    },
    player,
  );
  const [, row, col] = play.params;
  const mark = createPart({ player }, `${player}-${turn}`);
  this.context.produce((state) => {
    moveToRegion(mark, null, state.board, [row, col]);
    state.parts[mark.id] = mark;
    state.currentPlayer = player === 'X' ? 'O' : 'X';
    state.turn = turn;
  });

  const winner = winnerAfter(this.context.value, player);
  if (winner) this.context.produce((state) => (state.winner = winner));
  return { winner };
});

function winnerAfter({ board, parts }: State, mover: Player): State['winner'] {
  if (findLines(board, parts, 3, (mark) => mark.player === mover).length > 0) return mover;
  return board.childIds.length === 9 ? 'draw' : null;
}

export function players(): Player[] {
  return ['X', 'O'];
}

export function outcome({ winner }: State): Outcome | null {
  if (winner === 'draw') return { X: 0.5, O: 0.5 };
  return winner && { X: Number(winner === 'X'), O: Number(winner === 'O') };
}

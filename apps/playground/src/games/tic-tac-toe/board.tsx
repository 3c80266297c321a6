import { findLines, partAt } from '@boardgame-core/regions';
import type { State } from '@boardgame-core/tic-tac-toe';
import type { VNode } from 'preact';
import { CellGrid } from '../cell-grid';
import type { BoardProps } from '../game';

export function Mark({ player, ghost }: { player: string; ghost?: boolean }): VNode {
  const strokes =
    player === 'X'
      ? ['M26 24Q48 47 75 77', 'M76 25Q49 49 25 76']
      : ['M55 22C36 19 21 33 22 52C23 69 36 79 51 78C68 77 79 64 78 48C77 33 66 23 49 23'];
  return (
    <svg
      class={`mark mark-${player}${ghost ? ' ghost' : ''}`}
      viewBox="0 0 100 100"
      aria-hidden="true"
    >
      {strokes.map((d) => (
        <path key={d} d={d} pathLength={1} />
      ))}
    </svg>
  );
}

export function Lattice(): VNode {
  return (
    <svg class="lattice" viewBox="0 0 300 300" aria-hidden="true">
      <path d="M101 8Q98 150 100 292M199 7Q202 150 200 293M8 101Q150 98 292 100M7 199Q150 202 293 200" />
    </svg>
  );
}

function Strike({ from, to }: { from: number[]; to: number[] }): VNode {
  // Runs a little past the centres of the two end cells.
  const point = (a: number[], b: number[]): string =>
    [1, 0].map((axis) => 50 + 100 * a[axis]! + 17 * (a[axis]! - b[axis]!)).join(' ');
  return (
    <svg class="strike" viewBox="0 0 300 300" aria-hidden="true">
      <path d={`M${point(from, to)}L${point(to, from)}`} pathLength={1} />
    </svg>
  );
}

export function Board({ seat, play }: BoardProps<State>): VNode {
  const { board, parts, winner } = seat.view.value;
  const moves = seat.prompt.value?.moves ?? [];
  const lines = findLines(board, parts, 3, (mark) => mark.player === winner);
  return (
    <div class="paper">
      <Lattice />
      {lines.map((line) => (
        <Strike from={line[0]!.position} to={line[2]!.position} />
      ))}
      <CellGrid
        size={3}
        cell={(row, col) => {
          const mark = partAt(board, parts, [row, col]);
          if (mark)
            return { holds: mark.player, content: <Mark key="made" player={mark.player} /> };
          const move = `play ${seat.player} ${row} ${col}`;
          if (!moves.includes(move)) return { holds: 'empty' };
          const content = <Mark key="ghost" player={seat.player!} ghost />;
          return { holds: 'empty', content, onPlay: () => play(move) };
        }}
      />
    </div>
  );
}

import { partAt } from '@boardgame-core/regions';
import type { State } from './rules';

const LINES = [0, 1, 2];

/** The board, with the numbers of its rows and columns. */
export function render({ board, parts }: State): string {
  const rows = LINES.map((row) => {
    const marks = LINES.map((col) => partAt(board, parts, [row, col])?.player ?? '.');
    return `${row} ${marks.join(' ')}`;
  });
  return [`  ${LINES.join(' ')}`, ...rows].join('\n');
}

// Connect Four with no engine and no allocation: the ceiling for any engine.
import type { RNG } from '@boardgame-core/rng';
import { COLUMNS, ROWS } from './connect-four-rules';

/** An empty cell above each column and an empty column each side end a line, with no bounds check. */
const STRIDE = ROWS + 1;
const FIRST = STRIDE + 1;
const cells = new Uint8Array((COLUMNS + 2) * STRIDE + 2);
const heights = new Uint8Array(COLUMNS);

function makesFour(at: number, step: number, disc: number): boolean {
  let length = 1;
  for (let next = at + step; cells[next] === disc; next += step) length++;
  for (let next = at - step; cells[next] === disc; next -= step) length++;
  return length >= 4;
}

/** Plays a random game, and counts its moves. */
export function playTuned(rng: RNG): number {
  cells.fill(0);
  heights.fill(0);
  let turn = 0;
  while (turn < COLUMNS * ROWS) {
    const column = rng.nextInt(COLUMNS);
    if (heights[column] === ROWS) continue;
    const at = FIRST + column * STRIDE + heights[column]!++;
    const disc = (cells[at] = (turn++ & 1) + 1);
    if (
      makesFour(at, 1, disc) ||
      makesFour(at, STRIDE, disc) ||
      makesFour(at, STRIDE + 1, disc) ||
      makesFour(at, STRIDE - 1, disc)
    ) {
      break;
    }
  }
  return turn;
}

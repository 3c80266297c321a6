// The rules of Connect Four on flat state. Every engine that is measured calls these same functions.
export const COLUMNS = 7;
export const ROWS = 6;

export interface ConnectFour {
  /** Column by column, from the bottom: 0 is empty, 1 and 2 are the players' discs. */
  cells: number[];
  heights: number[];
  turn: number;
  /** The column of the last disc. */
  last: number;
  /** 0 while the game goes on, 1 or 2 for the winner, 3 for a draw. */
  winner: number;
}

const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
] as const;

export function createBoard(): ConnectFour {
  return {
    cells: Array.from({ length: COLUMNS * ROWS }, () => 0),
    heights: Array.from({ length: COLUMNS }, () => 0),
    turn: 0,
    last: 0,
    winner: 0,
  };
}

export function canDrop(state: ConnectFour, column: number): boolean {
  return state.heights[column]! < ROWS;
}

export function place(state: ConnectFour, column: number): void {
  state.cells[column * ROWS + state.heights[column]!++] = (state.turn++ % 2) + 1;
  state.last = column;
}

/** What `winner` should be after the last disc. */
export function winnerOf({ cells, heights, turn, last }: ConnectFour): number {
  if (turn === 0) return 0;
  const disc = 2 - (turn % 2);
  if (makesFour(cells, last, heights[last]! - 1, disc)) return disc;
  return turn === COLUMNS * ROWS ? 3 : 0;
}

/** A whole move in one function. */
export function drop(state: ConnectFour, column: number): void {
  place(state, column);
  state.winner = winnerOf(state);
}

function makesFour(cells: number[], column: number, row: number, disc: number): boolean {
  for (const direction of DIRECTIONS) {
    const across = direction[0];
    const up = direction[1];
    const ahead = runLength(cells, column, row, across, up, disc);
    if (ahead + runLength(cells, column, row, -across, -up, disc) >= 3) return true;
  }
  return false;
}

function runLength(
  cells: number[],
  column: number,
  row: number,
  across: number,
  up: number,
  disc: number,
): number {
  let length = 0;
  let x = column + across;
  let y = row + up;
  while (x >= 0 && x < COLUMNS && y >= 0 && y < ROWS && cells[x * ROWS + y] === disc) {
    length++;
    x += across;
    y += up;
  }
  return length;
}

// The rules of Connect Four on flat state. Every engine that is measured calls these same functions.
export const COLUMNS = 7;
export const ROWS = 6;

export interface ConnectFour {
  /** Column by column, from the bottom: 0 is empty, 1 and 2 are the players' discs. */
  cells: number[];
  heights: number[];
  turn: number;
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
    winner: 0,
  };
}

export function canDrop(state: ConnectFour, column: number): boolean {
  return state.heights[column]! < ROWS;
}

export function drop(state: ConnectFour, column: number): void {
  const { cells, heights } = state;
  const disc = (state.turn % 2) + 1;
  const row = heights[column]!++;
  cells[column * ROWS + row] = disc;
  state.turn++;
  if (makesFour(cells, column, row, disc)) state.winner = disc;
  else if (state.turn === COLUMNS * ROWS) state.winner = 3;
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

import {
  addParts,
  createParts,
  createRegion,
  type Part,
  type Region,
} from '@boardgame-core/regions';

export const SIZE = 6;
export const PIECES_EACH = 8;

export type Player = 'white' | 'black';
export type Kind = 'kitten' | 'cat';

/** One of a player's eight pieces. A kitten that graduates keeps its id. */
export type Piece = Part<{ owner: Player; kind: Kind }>;

export interface State {
  board: Region;
  /** Each player's pieces that are off the board. */
  supply: Record<Player, Region>;
  parts: Record<string, Piece>;
  currentPlayer: Player;
  /** How many turns have been played. */
  turn: number;
  winner: Player | null;
}

export function players(): Player[] {
  return ['white', 'black'];
}

export function createInitialState(): State {
  const board = createRegion('board', [
    { name: 'row', min: 0, max: SIZE - 1 },
    { name: 'col', min: 0, max: SIZE - 1 },
  ]);
  const supply = {
    white: createRegion('white-supply', []),
    black: createRegion('black-supply', []),
  };
  const parts: State['parts'] = {};
  for (const owner of players()) {
    addParts(parts, createParts({ owner, kind: 'kitten' }, PIECES_EACH, owner), supply[owner]);
  }
  return { board, supply, parts, currentPlayer: 'white', turn: 0, winner: null };
}

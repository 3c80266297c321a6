// Questions about a position. They read the plain state, which is far cheaper than a draft.
import { findLines, isInside, neighbours, partAt, partIdAt } from '@boardgame-core/regions';
import type { Push } from './events';
import { type Kind, type Piece, PIECES_EACH, type Player, type State } from './state';

/** A piece of this kind in the player's supply, if there is one. */
export function spareId({ supply, parts }: State, player: Player, kind: Kind): string | undefined {
  return supply[player].childIds.find((id) => parts[id]?.kind === kind);
}

/** What a piece put on this cell would push. No two pushes share a cell, so their order is free. */
export function pushesFrom({ board, parts }: State, row: number, col: number, kind: Kind): Push[] {
  const pushes: Push[] = [];
  for (const from of neighbours(board, [row, col])) {
    const piece = partAt(board, parts, from);
    if (!piece || (kind === 'kitten' && piece.kind === 'cat')) continue;
    const to = [2 * from[0]! - row, 2 * from[1]! - col];
    if (partIdAt(board, to)) continue;
    pushes.push({ partId: piece.id, from, to, off: !isInside(board, to) });
  }
  return pushes;
}

/** The groups of pieces, of which the player must graduate one: lines, or singles if all are out. */
export function graduationOptions({ board, parts, supply }: State, player: Player): Piece[][] {
  const lines = findLines(board, parts, 3, (piece) => piece.owner === player);
  if (supply[player].childIds.length > 0) return lines;
  const own = Object.values(parts).filter((piece) => piece.owner === player);
  return [...lines, ...own.map((piece) => [piece])];
}

/** Whether the options hold a line of three cats, or eight single ones. */
export function isWinning(options: Piece[][]): boolean {
  const cats = options.filter((group) => group.every((piece) => piece.kind === 'cat'));
  return cats.some((group) => group.length === 3) || cats.length === PIECES_EACH;
}

/** The option that is made of exactly these cells, in any order. */
export function optionAt(options: Piece[][], cells: number[][]): Piece[] | undefined {
  const named = ({ position }: Piece): boolean =>
    cells.some(([row, col]) => row === position[0] && col === position[1]);
  return options.find((group) => group.length === cells.length && group.every(named));
}

import { partAt, partsIn } from '@boardgame-core/regions';
import { players, SIZE, type State } from './state';

const LINES = Array.from({ length: SIZE }, (_, line) => line);
const LETTERS = { white: { kitten: 'w', cat: 'W' }, black: { kitten: 'b', cat: 'B' } };

/** The board and the supplies. Kittens are small letters, and cats are capitals. */
export function render({ board, supply, parts }: State): string {
  const rows = LINES.map((row) => {
    const pieces = LINES.map((col) => partAt(board, parts, [row, col]));
    const letters = pieces.map((piece) => (piece ? LETTERS[piece.owner][piece.kind] : '.'));
    return `${row} ${letters.join(' ')}`;
  });
  const supplies = players().map((player) => {
    const spare = partsIn(supply[player], parts);
    const cats = spare.filter(({ kind }) => kind === 'cat').length;
    const { kitten, cat } = LETTERS[player];
    return `${player}'s supply: kittens (${kitten}) ${spare.length - cats}, cats (${cat}) ${cats}`;
  });
  return [`  ${LINES.join(' ')}`, ...rows, ...supplies].join('\n');
}

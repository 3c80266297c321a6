import cardRows, { type Id as CardKind, type Row as CardRow } from './cards.schema.csv';
import cropRows, { type Id as Crop, type Row as CropRow } from './crops.schema.csv';

export type { CardKind, CardRow, Crop, CropRow };

/** Each kind of card, as the table has it. */
export const cards: readonly CardRow[] = cardRows;

/** Each crop, as the table has it. */
export const crops: readonly CropRow[] = cropRows;

const byKind = new Map(cards.map((row) => [row.id, row]));

export function rowOf(kind: CardKind): CardRow {
  return byKind.get(kind)!;
}

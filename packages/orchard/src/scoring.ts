import type { Card } from './state';
import { type Crop, type CropRow, crops, rowOf } from './tables';

/** How much of a crop these cards bear. */
export function amountOf(orchard: readonly Card[], crop: Crop): number {
  let amount = 0;
  for (const { kind, bears } of orchard) {
    if (bears === crop) amount++;
    for (const [borne, count] of rowOf(kind).yield) if (borne === crop) amount += count;
  }
  return amount;
}

/** What one crop pays each player, given how much of it each has. */
export function scoreCrop(
  { scoring, points }: Pick<CropRow, 'scoring' | 'points'>,
  amounts: readonly number[],
): number[] {
  return amounts.map((amount) => {
    if (amount === 0) return 0;
    if (scoring === 'set') return points[Math.min(amount, points.length) - 1] ?? 0;
    const place = amounts.filter((other) => other > amount).length;
    const tied = amounts.filter((other) => other === amount).length;
    return Math.floor(sum(points.slice(place, place + tied)) / tied);
  });
}

/** Whether a card stays in its orchard from round to round, for a crop that is scored at the end. */
export function stays(card: Card): boolean {
  return crops.some(({ id, harvest }) => harvest === 'game' && amountOf([card], id) > 0);
}

/** What each orchard earns at the end of a round, by crop. `cards` is the cards' own points. */
export function scoreOrchards(orchards: Card[][], isLast: boolean): Record<string, number>[] {
  const earned = orchards.map((orchard): Record<string, number> => {
    const leaving = orchard.filter((card) => isLast || !stays(card));
    return { cards: sum(leaving.map(({ kind }) => rowOf(kind).points)) };
  });
  for (const crop of crops) {
    if (crop.harvest === 'game' && !isLast) continue;
    const amounts = orchards.map((orchard) => amountOf(orchard, crop.id));
    scoreCrop(crop, amounts).forEach((points, seat) => (earned[seat]![crop.id] = points));
  }
  return earned;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

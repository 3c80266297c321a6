import { WORD_RANGE, type RNG } from './rng';

/** A copy of the items in uniformly random order. */
export function shuffled<T>(items: readonly T[], rng: Pick<RNG, 'nextInt'>): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = rng.nextInt(i + 1);
    const item = result[i]!;
    result[i] = result[j]!;
    result[j] = item;
  }
  return result;
}

/** One of the items, each as likely as the others. */
export function pickOne<T>(items: readonly T[], rng: Pick<RNG, 'nextInt'>): T {
  if (items.length === 0) throw new RangeError('pickOne needs at least one item');
  return items[rng.nextInt(items.length)]!;
}

/** One of the items, in proportion to its weight. Weights are a list, or a function of the item. */
export function pickWeighted<T>(
  items: readonly T[],
  weights: readonly number[] | ((item: T) => number),
  rng: Pick<RNG, 'nextInt'>,
): T {
  const list = typeof weights === 'function' ? items.map((item) => weights(item)) : weights;
  if (list.length !== items.length) {
    throw new RangeError(`pickWeighted got ${list.length} weights for ${items.length} items`);
  }
  let total = 0;
  for (const [index, weight] of list.entries()) {
    if (!(Number.isFinite(weight) && weight >= 0)) {
      throw new RangeError(`Weight ${index} must be a finite number of 0 or more, not ${weight}`);
    }
    total += weight;
  }
  if (!(Number.isFinite(total) && total > 0)) {
    throw new RangeError(`The weights must add up to a finite number above 0, not ${total}`);
  }
  const ticket =
    total <= WORD_RANGE && list.every(Number.isInteger)
      ? rng.nextInt(total)
      : (rng.nextInt(WORD_RANGE) / WORD_RANGE) * total;
  let passed = 0;
  // With weights near the smallest double, the ticket can round up to the total.
  return items[list.findIndex((weight) => ticket < (passed += weight) || passed === total)]!;
}

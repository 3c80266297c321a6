import type { ChoiceTally, Histogram } from './tally';

/** For 95% confidence. */
const Z = 1.959964;

/** A proportion and its 95% confidence interval. */
export interface Rate {
  value: number;
  low: number;
  high: number;
}

/** A set of numbers in brief. `histogram` holds `[value, count]` in rising order. */
export interface Spread {
  mean: number;
  min: number;
  median: number;
  max: number;
  histogram: [number, number][];
}

/** Wilson's interval, which holds near 0 and 1 and for few trials. */
export function wilson(value: number, trials: number): Rate {
  const shrink = (Z * Z) / trials;
  const centre = (value + shrink / 2) / (1 + shrink);
  const reach = (Z * Math.sqrt((value * (1 - value) + shrink / 4) / trials)) / (1 + shrink);
  return { value, low: Math.max(0, centre - reach), high: Math.min(1, centre + reach) };
}

/**
 * How often whoever made a choice went on to win. Choices within one game are not independent, so
 * the interval is for as many independent trials as would vary as much as these games do.
 */
export function choiceRate({ games, n, won, nSquared, wonSquared, nTimesWon }: ChoiceTally): Rate {
  const rate = Math.min(1, won / n);
  const variance = (wonSquared - 2 * rate * nTimesWon + rate * rate * nSquared) / (n * n);
  const trials = variance > 1e-12 && games >= 30 ? (rate * (1 - rate)) / variance : games;
  return wilson(rate, trials);
}

export function spreadOf(counts: Histogram): Spread | null {
  const histogram = [...counts].sort(([a], [b]) => a - b);
  if (histogram.length === 0) return null;
  const total = histogram.reduce((sum, [, count]) => sum + count, 0);
  let below = 0;
  const [median] = histogram.find(([, count]) => (below += count) >= total / 2)!;
  const mean = histogram.reduce((sum, [value, count]) => sum + value * count, 0) / total;
  return { mean, min: histogram[0]![0], median, max: histogram.at(-1)![0], histogram };
}

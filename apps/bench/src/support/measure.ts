/** Does a short batch of work, and says how many units it was. */
export type Contender = () => number | Promise<number>;

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1]!;
}

/**
 * Units a second for each contender: the median of its rounds. They take turns, so that a slow
 * moment of the machine falls on all alike, and the first round only warms them up.
 */
export async function race<Name extends string>(
  contenders: Record<Name, Contender>,
  { rounds = 7, roundMs = 400 } = {},
): Promise<Record<Name, number>> {
  const entries = Object.entries<Contender>(contenders);
  const rates = entries.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, [, work]] of entries.entries()) {
      const start = performance.now();
      let units = 0;
      while (performance.now() - start < roundMs) units += await work();
      if (round > 0) rates[index]!.push((1000 * units) / (performance.now() - start));
    }
  }
  const medians = entries.map(([name], index) => [name, median(rates[index]!)]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

/** Bytes of heap in use after a full collection. */
export function heapUsed(): number {
  if (!globalThis.gc) throw new Error('Run this with node --expose-gc');
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

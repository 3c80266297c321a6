import { Piscina } from 'piscina';
import { emptyTally, mergeTally, type Tally } from './tally';
import type { Batch, Series } from './worker';

/** Enough for a smooth progress bar and an even load, few enough that messages cost little. */
const BATCHES = 200;

/** Plays the games on worker threads. `onProgress` is told how many are done. */
export async function playSeries(
  series: Series,
  games: number,
  workers: number,
  onProgress: (done: number) => void,
): Promise<Tally> {
  // Batches do not depend on the workers and are added up in order, so even rounding is the same.
  const size = Math.ceil(games / BATCHES);
  const batches = Array.from({ length: Math.ceil(games / size) }, (_, index) => {
    return { firstGame: index * size, games: Math.min(size, games - index * size) };
  });
  const threads = Math.min(workers, batches.length);
  const pool = new Piscina<Batch, Tally>({
    // The build puts the worker beside whichever chunk this code ends up in.
    filename: new URL('./playtest-worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    workerData: series,
  });
  // Besides a worker that dies between tasks, this hears of replies that come after `destroy`.
  const broken = new Promise<never>((_, reject) => pool.on('error', reject));
  try {
    let done = 0;
    const parts = batches.map((batch) => pool.run(batch));
    for (const part of parts) {
      part.then(
        ({ games }) => onProgress((done += games)),
        // The loop below reports the first failure in order, whichever worker fails first.
        () => {},
      );
    }
    const total = emptyTally();
    for (let part = parts.shift(); part; part = parts.shift())
      mergeTally(total, await Promise.race([part, broken]));
    return total;
  } finally {
    await pool.destroy();
  }
}

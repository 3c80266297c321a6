import type { CsvLoaderOptions } from '../node/table-module';
import { csvLoader as rollupPlugin, type RollupPlugin } from './rollup';

/** Lets Vite and Vitest import `.schema.csv` files as typed rows. */
export function csvLoader(options?: CsvLoaderOptions): RollupPlugin & { enforce: 'pre' } {
  return { ...rollupPlugin(options), enforce: 'pre' };
}

export default csvLoader;

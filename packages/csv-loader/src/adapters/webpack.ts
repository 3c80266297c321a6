import { TABLE_FILE } from '../node/load-table';
import { ownFile } from '../node/own-file';
import type { CsvLoaderOptions } from '../node/table-module';

/** A plugin for webpack and rspack. */
export interface WebpackPlugin {
  apply(compiler: { options: { module: { rules: unknown[] } } }): void;
}

/** Lets webpack or rspack import `.schema.csv` files as typed rows, by adding the loader's rule. */
export function csvLoader({ include, ...options }: CsvLoaderOptions = {}): WebpackPlugin {
  return {
    apply(compiler) {
      compiler.options.module.rules.push({
        test: include ?? TABLE_FILE,
        // `new URL('./cards.schema.csv', import.meta.url)` asks for the file itself.
        dependency: { not: ['url'] },
        type: 'javascript/auto',
        use: [{ loader: ownFile('loader.cjs'), options }],
      });
    },
  };
}

export default csvLoader;

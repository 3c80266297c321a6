import { formatFault } from '../fault';
import { loadTable } from '../node/load-table';
import { isIncluded, tableModule, type CsvLoaderOptions } from '../node/table-module';

// Each adapter declares the little it uses of its bundler, so that its types need none installed.
interface Context {
  addWatchFile(path: string): void;
  warn(message: string): void;
}

/** A plugin for Rollup, Rolldown and Vite. */
export interface RollupPlugin {
  name: string;
  load(this: Context, id: string): { code: string; map: { mappings: '' } } | null;
}

/** Lets Rollup import `.schema.csv` files as typed rows. */
export function csvLoader(options: CsvLoaderOptions = {}): RollupPlugin {
  return {
    name: 'csv-loader',
    load(id) {
      const [path = '', query] = id.split('?');
      const asFile = /(^|&)(raw|url)(&|$)/.test(query ?? '');
      if (id.startsWith('\0') || asFile || !isIncluded(path, options)) return null;
      const table = loadTable(path, options);
      // Before any fault is thrown, so that mending either table starts a new build.
      for (const file of [path, ...table.dependencies]) this.addWatchFile(file);
      const code = tableModule(table);
      for (const warning of table.warnings) this.warn(formatFault(warning));
      return { code, map: { mappings: '' } };
    },
  };
}

export default csvLoader;

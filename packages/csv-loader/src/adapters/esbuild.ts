import { formatFault, type TableFault } from '../fault';
import { loadTable } from '../node/load-table';
import { isIncluded, tableModule, type CsvLoaderOptions } from '../node/table-module';

interface Loaded {
  contents?: string;
  loader: 'js';
  errors: { text: string }[];
  warnings: { text: string }[];
  watchFiles: string[];
}

interface Build {
  onLoad(
    options: { filter: RegExp; namespace: string },
    callback: (args: { path: string }) => Loaded | undefined,
  ): void;
}

/** A plugin for esbuild, and for tsup's `esbuildPlugins`. */
export interface EsbuildPlugin {
  name: string;
  setup(build: Build): void;
}

const toMessage = (fault: TableFault): { text: string } => ({ text: formatFault(fault) });

/** Lets esbuild and tsup import `.schema.csv` files as typed rows. */
export function csvLoader(options: CsvLoaderOptions = {}): EsbuildPlugin {
  return {
    name: 'csv-loader',
    setup(build) {
      // esbuild runs its filter in Go, which cannot read every JavaScript pattern.
      const filter = options.include ? /./ : /\.[cC][sS][vV]$/;
      build.onLoad({ filter, namespace: 'file' }, ({ path }) => {
        if (!isIncluded(path, options)) return undefined;
        const table = loadTable(path, options);
        return {
          contents: table.faults.length > 0 ? undefined : tableModule(table),
          loader: 'js',
          errors: table.faults.map(toMessage),
          warnings: table.warnings.map(toMessage),
          watchFiles: [path, ...table.dependencies],
        };
      });
    },
  };
}

export default csvLoader;

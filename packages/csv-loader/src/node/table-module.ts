import { TableError } from '../fault';
import { TABLE_FILE, type LoadedTable, type LoadTableOptions } from './load-table';

/** Options of the bundler plugins. */
export interface CsvLoaderOptions extends LoadTableOptions {
  /** The files to load as tables. By default, those whose names end in `.schema.csv`. */
  include?: RegExp;
}

/** Unlike `test`, `search` keeps no state in a pattern with the `g` flag. */
export const isIncluded = (path: string, { include = TABLE_FILE }: CsvLoaderOptions): boolean =>
  path.search(include) >= 0;

/** The rows of a table, which must have no faults. */
export function rowsOf({ rows, faults, warnings }: LoadedTable): LoadedTable['rows'] {
  if (faults.length > 0) throw new TableError(faults, warnings);
  return rows;
}

/** An ES module whose default export is the rows. Throws a `TableError` if the table has faults. */
export function tableModule(table: LoadedTable): string {
  // In an object literal a `__proto__` column would set the prototype; in JSON it is a property.
  // With `<` escaped, the module can stand in a script element.
  const json = JSON.stringify(JSON.stringify(rowsOf(table))).replaceAll('<', '\\u003c');
  return `export default /* @__PURE__ */ JSON.parse(${json});\n`;
}

import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { checkSize } from '../decode';
import { TableError, type TableFault } from '../fault';
import type { ReadOptions } from '../options';
import { readTable, type FindIds, type Reading, type TableColumn } from '../read-table';
import { updateDeclaration, type Declaration } from './write-declaration';

export const TABLE_FILE = /\.schema\.csv$/i;

/** Options of {@link loadTable}. */
export interface LoadTableOptions extends ReadOptions {
  /** `false` writes no declaration files. Those under `node_modules` are never written. */
  declarations?: boolean;
}

/** A table on disk, with everything that is wrong with it. */
export interface LoadedTable {
  /** The absolute path. Faults give it relative to the working directory. */
  path: string;
  /** Empty if there are faults. */
  rows: Record<string, unknown>[];
  columns: TableColumn[];
  faults: TableFault[];
  warnings: TableFault[];
  /** The absolute paths of the other tables that it refers to, whether or not they exist. */
  dependencies: string[];
  /** Absent if there are faults: the old declaration is then left as it was. */
  declaration?: Declaration;
}

/** Reads a table, checks its references and updates its declaration. Faults are not thrown. */
export function loadTable(file: string, options: LoadTableOptions = {}): LoadedTable {
  const path = resolve(file);
  const siblings = new Map<string, ReturnType<FindIds>>();
  const findIds: FindIds = (name) => {
    if (/[/\\]/.test(name)) return { fault: `*${name} must name a table in the same folder` };
    const sibling = siblingPath(path, name);
    // `columns` describes one file; the rest describe how the project saves all of them.
    const its = sibling === path ? options : { ...options, columns: undefined, header: undefined };
    if (!siblings.has(sibling)) siblings.set(sibling, idsOfFile(name, sibling, its));
    return siblings.get(sibling)!;
  };

  const reading = readFile(path, options, findIds);
  const { columns, faults, warnings } = reading;
  const dependencies = [...siblings.keys()].filter((sibling) => sibling !== path);
  const table = { path, rows: [], columns, faults, warnings, dependencies };
  if (faults.length > 0) return table;
  const write = options.declarations !== false && !path.includes(`${sep}node_modules${sep}`);
  const declaration = updateDeclaration(path, reading, write, (message) =>
    warnings.push({ file: shown(path), message }),
  );
  return { ...table, rows: reading.rows, declaration };
}

const shown = (path: string): string => relative('.', path) || '.';

function siblingPath(path: string, name: string): string {
  const usual = join(dirname(path), `${name}.schema.csv`);
  const capitals = usual.replace(/csv$/, 'CSV');
  return !existsSync(usual) && existsSync(capitals) ? capitals : usual;
}

function idsOfFile(name: string, path: string, options: ReadOptions): ReturnType<FindIds> {
  const { ids, columns, faults } = readFile(path, options, () => ({}));
  if (ids) return { ids };
  const why = columns.length > 0 ? 'It has no id column' : faults[0]!.message;
  return { fault: `*${name} needs the ids in ${basename(path)}. ${why}` };
}

function readFile(path: string, options: ReadOptions, findIds: FindIds): Reading {
  const file = shown(path);
  let bytes: Uint8Array;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    checkSize(stats.size);
    bytes = readFileSync(path);
  } catch (error) {
    const { code, message: cause } = error as NodeJS.ErrnoException;
    const unreadable = code === 'ENOENT' ? 'There is no such file' : `Cannot read it: ${cause}`;
    const faults = [{ file, message: error instanceof TableError ? cause : unreadable }];
    return { rows: [], columns: [], ids: undefined, tables: new Map(), faults, warnings: [] };
  }
  return readTable(bytes, { ...options, file }, findIds);
}

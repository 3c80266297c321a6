import { ParseError, parseSchema, type Schema } from 'inline-schema';
import { decode, type TableSource } from './decode';
import { columnLetters, MAX_FAULTS, quote, TableError, type TableFault } from './fault';
import { findLayout } from './find-layout';
import { checkOptions, type ReadOptions } from './options';
import { readRows, type Body, type Plan } from './read-rows';
import { takeSeparatorLine } from './records';
import { indexIds, referencedTables, type Ids } from './references';

/** A column of a table. */
export interface TableColumn {
  name: string;
  /** The type as it was written. */
  type: string;
  schema: Schema;
}

/** All that could be read of a table. It is only of use if `faults` is empty. */
export interface Reading extends Body {
  columns: TableColumn[];
  /** The ids of the tables that it refers to. */
  tables: ReadonlyMap<string, Ids>;
}

/** Gives the ids of the table that `*name` stands for, or says why there are none. */
export type FindIds = (name: string) => { ids?: unknown[]; fault?: string; warning?: string };

export function readTable(
  source: TableSource,
  options: ReadOptions & { file?: string },
  findIds: FindIds,
): Reading {
  checkOptions(options);
  const tables = new Map<string, Ids>();
  const reading: Reading = {
    rows: [],
    ids: undefined,
    columns: [],
    tables,
    faults: [],
    warnings: [],
  };
  const { file } = options;
  const report = (list: 'faults' | 'warnings', faults: readonly TableFault[]): void => {
    const listed = reading[list];
    for (const fault of faults) {
      if (listed.length > MAX_FAULTS) return;
      const next =
        listed.length < MAX_FAULTS ? fault : { message: `Stopped after ${MAX_FAULTS} ${list}` };
      listed.push(file ? { file, ...next } : next);
    }
  };

  try {
    const { text, delimiter } = takeSeparatorLine(
      decode(source, options.encoding, (message) => report('warnings', [{ message }])),
    );
    const layout = findLayout(text, { ...options, delimiter: options.delimiter ?? delimiter });
    report('faults', layout.faults);
    report('warnings', layout.warnings);

    // Finding a table's ids may mean reading it, so it is done once however many columns refer to it.
    const found = new Map<string, ReturnType<FindIds>>();
    const columns: Plan['columns'] = [];
    for (const column of layout.columns) {
      const { name, type, index } = column;
      const place = { row: layout.typeRow, column: columnLetters(index), name, text: type };
      const schema = readType(type, (list, message) => report(list, [{ ...place, message }]));
      if (!schema) continue;
      columns.push({ ...column, schema });
      for (const table of new Set(referencedTables(schema))) {
        const { ids, fault, warning } = found.get(table) ?? findIds(table);
        found.set(table, { fault, warning });
        if (ids) tables.set(table, indexIds(ids));
        if (fault) report('faults', [{ ...place, message: fault }]);
        if (warning) report('warnings', [{ ...place, message: warning }]);
      }
    }
    // Under a faulty header every record would be faulty too, and hide the cause.
    if (layout.faults.length > 0) return reading;

    const places = new Set(layout.columns.map(({ index }) => index));
    const body = readRows(text, { ...layout, columns, places, tables }, options);
    report('faults', body.faults);
    report('warnings', body.warnings);
    reading.rows = body.rows;
    reading.ids = body.ids;
    reading.columns = columns.map(({ name, type, schema }) => ({ name, type, schema }));
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    report('faults', error.faults);
  }
  return reading;
}

function readType(
  type: string,
  report: (list: 'faults' | 'warnings', message: string) => void,
): Schema | undefined {
  const onUnknownName = (name: string): void =>
    report(
      'warnings',
      `${quote(name)} is not a type, so it is read as text. The types with names are string, ` +
        'number, float, int and boolean',
    );
  try {
    return parseSchema(type, { onUnknownName });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    report(
      'faults',
      type ? `${quote(type)} is not a type. ${error.message}` : 'The column has no type',
    );
    return undefined;
  }
}

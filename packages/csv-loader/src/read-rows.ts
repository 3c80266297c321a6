import { ParseError, type Schema } from 'inline-schema';
import { createCellReader } from './cells';
import { columnLetters, MAX_FAULTS, quote, refuse, type TableFault } from './fault';
import type { Declared, Layout } from './layout';
import { rowKind } from './notes';
import { createNumberReader } from './numbers';
import type { ReadOptions } from './options';
import { countFilled, splitRows } from './records';
import { findIdColumn, idText, referencedTables, resolve, type Ids } from './references';
import { endsWithTotals } from './totals';

const MAX_CELLS = 50_000_000;
/** A short row is filled out, so a small file with a wide header could otherwise fill memory. */
const MAX_UNWRITTEN_CELLS = 1_000_000;

type Row = Record<string, unknown>;

export interface Body {
  rows: Row[];
  /** Those of faulty rows too, so that one bad cell does not spread to the tables that refer here. */
  ids: unknown[] | undefined;
  faults: TableFault[];
  warnings: TableFault[];
}

export interface Plan extends Pick<Layout, 'lastRow' | 'partial'> {
  delimiter: string;
  columns: (Declared & { schema: Schema })[];
  /** Every place in a row that has a column, even one whose type could not be read. */
  places: ReadonlySet<number>;
  tables: ReadonlyMap<string, Ids>;
}

/** Converts and checks the records. */
export function readRows(text: string, plan: Plan, options: ReadOptions): Body {
  const numbers = createNumberReader(plan.delimiter, options.decimal);
  const convert = createRowReader(plan, numbers.read);
  const idName = findIdColumn(plan.columns.map(({ name }) => name));
  const idColumn = plan.columns.find(({ name }) => name === idName);
  const ids: unknown[] = [];
  const idRows = new Map<string, number>();
  const rows: Row[] = [];
  const faults: TableFault[] = [];
  const warnings: TableFault[] = [];
  let lastRecord = 0;
  let unwritten = 0;

  function checkId({ name, index }: Declared, id: unknown, row: number): void {
    if (id == null) return;
    const text = idText(id);
    const first = idRows.get(text);
    if (text && !first) {
      idRows.set(text, row);
      ids.push(id);
      return;
    }
    const message = text
      ? `Duplicate id ${quote(text)}: row ${first} has it too`
      : 'Expected an id, got an empty cell';
    faults.push({ row, column: columnLetters(index), name, text, message });
  }

  const unclosed = splitRows(text, plan.delimiter, options.comment, (cells, row) => {
    if (row <= plan.lastRow || faults.length > MAX_FAULTS) return;
    const kind = rowKind(cells, options.comment);
    if (kind === 'note') return;
    unwritten += Math.max(0, plan.columns.length - cells.length);
    if (unwritten > MAX_UNWRITTEN_CELLS + text.length) {
      refuse(`The rows leave out over ${MAX_UNWRITTEN_CELLS} of the header's cells`, { row });
    }
    const before = faults.length;
    const record = convert(cells, row, faults);
    if (kind !== 'record') {
      const fits = faults.length === before;
      const [filled, width] = [countFilled(cells), plan.places.size];
      const warn = (what: string): void => {
        const message = `${quote(cells[0]!)} was ${what}. The "comment" option settles such rows`;
        if (warnings.length < MAX_FAULTS) warnings.push({ row, message });
      };
      if (kind === 'likely-note' && !(fits && cells.length >= width)) {
        faults.length = before;
        if (filled >= width || (fits && filled === 1)) warn('skipped as a note');
        return;
      }
      if (!fits || (width > 1 && (filled === 1 || /^\s*#+\s/.test(cells[0]!)))) {
        warn('read as a record, not a note');
      }
    }
    lastRecord = row;
    if (idColumn) checkId(idColumn, record[idColumn.name], row);
    if (rows.push(record) * plan.columns.length > MAX_CELLS) {
      refuse(`The table is over the limit of ${MAX_CELLS} cells`);
    }
  });

  if (numbers.pointIsSettled()) return readRows(text, plan, { ...options, decimal: '.' });
  if (endsWithTotals(rows)) {
    const message = 'This looks like a row of totals, but is read as a record. Delete it if so';
    warnings.push({ row: lastRecord, message });
  }
  if (unclosed) faults.push(unclosed);
  return { rows, ids: idColumn && ids, faults, warnings };
}

function createRowReader(
  { columns, places, partial, tables }: Plan,
  readNumber: (text: string) => number,
): (cells: string[], row: number, faults: TableFault[]) => Row {
  const readers = columns.map(({ name, index, schema }) => {
    const read = createCellReader(schema, readNumber);
    if (referencedTables(schema).length === 0) return { name, index, read };
    return { name, index, read: (text: string) => resolve(schema, read(text), tables) };
  });
  // A copy of this has `__proto__` as a property of its own, so assigning to that name is safe.
  const blank: Row = Object.fromEntries(columns.map(({ name }) => [name, null]));
  let firstSpare = partial?.width ?? 0;
  while (places.has(firstSpare)) firstSpare++;

  return (cells, row, faults) => {
    const record = { ...blank };
    for (const { name, index, read } of readers) {
      const text = cells[index]?.trim() ?? '';
      try {
        record[name] = read(text);
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        const shown = !text || error.reason.includes(quote(text));
        const message = shown ? error.reason : `${error.reason} (in ${quote(text)})`;
        faults.push({ row, column: columnLetters(index), name, text, message });
      }
    }
    for (let index = firstSpare; index < cells.length; index++) {
      const text = cells[index] && cells[index]!.trim();
      if (!text || places.has(index)) continue;
      const message =
        `The extra cell ${quote(text)} is under no column name. ` +
        'A cell that holds the delimiter needs quotes around it';
      faults.push({ row, column: columnLetters(index), text, message });
      break;
    }
    return record;
  };
}

// Places the columns of the `columns` option in a file that has no types of its own.
import { columnLetters, quote, type TableFault } from './fault';
import type { Declared, Layout, Sample } from './layout';
import { duplicateName, gradeTypes, namesAType } from './own-types';
import { countFilled } from './records';

type Columns = Readonly<Record<string, string>>;

const loose = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_]|(?<=\S)-(?=\S)/g, '');

const usedWidth = (cells: string[]): number => cells.findLastIndex((cell) => cell.trim()) + 1;

/** Takes as the header the first row that has the most of the names. */
export function matchHeader(sample: Sample, wanted: Columns): Layout | undefined {
  const entries = Object.entries(wanted);
  const keys = entries.map(([name]) => loose(name));
  let at = 0;
  let most = -1;
  for (const [i, { cells }] of sample.entries()) {
    const names = new Set(cells.map(loose));
    const score = keys.filter((key) => names.has(key)).length;
    if (score > most) [at, most] = [i, score];
    if (most === keys.length) break;
  }
  const header = sample[at];
  if (!header) return undefined;

  const names = header.cells.map((cell) => cell.trim());
  const looseNames = names.map(loose);
  const columns: Declared[] = [];
  const faults: TableFault[] = [];
  for (const [i, [name, type]] of entries.entries()) {
    const [list, key] = names.includes(name) ? [names, name] : [looseNames, keys[i]!];
    const [index, last] = [list.indexOf(key), list.lastIndexOf(key)];
    if (index < 0) {
      const present = names.filter(Boolean).slice(0, 30).map(quote).join(', ');
      const message = `There is no column ${quote(name)}. The header has ${present}`;
      faults.push({ row: header.row, message });
    } else if (last !== index) {
      const message = duplicateName(names[last]!, index);
      faults.push({ row: header.row, column: columnLetters(last), text: names[last], message });
    } else columns.push({ name, type, index });
  }

  const below = sample[at + 1];
  const width = countFilled(names);
  const typed = below && gradeTypes(below.cells).known === width && namesAType(below.cells);
  return {
    score: most * 1e6 + width,
    certain: most === keys.length && width > 1,
    columns,
    headerRow: header.row,
    lastRow: typed ? below.row : header.row,
    partial: { width: usedWidth(names) },
    faults,
    warnings: typed
      ? [{ row: below.row, message: 'Skipped as a type row, which the "columns" option replaces' }]
      : [],
  };
}

/** For a file with no header. It fits as well as its rows have the right number of cells. */
export function takeInOrder(sample: Sample, wanted: Columns): Layout {
  const columns = Object.entries(wanted).map(([name, type], index) => ({ name, type, index }));
  const count = (test: (cells: string[]) => boolean): number =>
    sample.filter(({ cells }) => test(cells)).length;
  const exact = count(
    (cells) => cells.length >= columns.length && usedWidth(cells) <= columns.length,
  );
  return {
    score: exact * 1e6 + count((cells) => cells.length > 1),
    certain: columns.length === 1,
    columns,
    headerRow: 0,
    lastRow: 0,
    faults: [],
    warnings: [],
  };
}

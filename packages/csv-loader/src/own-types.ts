// Finds the header of a file that gives its own types, in a type row or as `name:type`.
import { parseSchema } from 'inline-schema';
import { columnLetters, quote, type TableFault } from './fault';
import type { Declared, Layout, Sample } from './layout';
import { countFilled, type TextRow } from './records';

const TYPE_NAME = /\b(string|number|float|int|boolean)\b/i;
/** No cell is certainly a type without one of these; most rows are passed over on this test. */
const TYPE_SIGN = new RegExp(`${TYPE_NAME.source}|\\d\\.\\.|[|*]|^\\s*'`, 'i');
const TYPED_NAME = /^([^:[\]]+):([^]*)$/;

interface Grade {
  /** Cells that could hardly be anything but a type. */
  known: number;
  /** Cells that are valid only because any identifier is. */
  unknown: number;
  malformed: number;
}

/** Choices and ranges can be what a record says, as in `1..3` damage; type names rarely are. */
export const namesAType = (cells: string[]): boolean => cells.some((cell) => TYPE_NAME.test(cell));

export function gradeTypes(cells: string[]): Grade {
  const grade = { known: 0, unknown: 0, malformed: 0 };
  if (!cells.some((cell) => TYPE_SIGN.test(cell))) return grade;
  for (const cell of cells) {
    if (!cell.trim()) continue;
    try {
      let kind: keyof Grade = 'known';
      parseSchema(cell, { onUnknownName: () => (kind = cell.includes(';') ? kind : 'unknown') });
      grade[kind]++;
    } catch {
      grade.malformed++;
    }
  }
  return grade;
}

export function findOwnTypes(sample: Sample): Layout | undefined {
  const widths = sample.map(({ cells }) => countFilled(cells));
  let best: Layout | undefined;
  for (const [i, header] of sample.entries()) {
    const width = widths[i]!;
    // Under a header split by `|`, any row would pass for one column's list of choices.
    if (width === 1 && header.cells.some((cell) => /^[^:]*\|/.test(cell))) continue;
    const wideAbove = sample.find((_, j) => j < i && widths[j]! >= width);
    const parts = header.cells.map((cell) => TYPED_NAME.exec(cell));
    const typedNames = {
      row: header.row,
      cells: header.cells.map((cell, j) => parts[j]?.[2] ?? (cell.trim() && 'string')),
    };
    const consider = (names: string[], types: TextRow, grade: Grade): void => {
      const score = grade.known * 1e6 + width;
      if (grade.known === 0 || score <= (best?.score ?? 0)) return;
      // Mostly malformed cells are a record, unless one is a word that records hardly ever hold.
      const saysString = types !== typedNames && types.cells.some((c) => /^ *string *$/i.test(c));
      if (grade.known < grade.malformed && !saysString) return;
      const faultless = grade.known === width && namesAType(types.cells);
      // Below rows as full as itself, a doubtful type row is more likely one of the records.
      if (wideAbove && !faultless) return;
      best = toLayout(score, header.row, names, types, wideAbove);
      best.certain = faultless && width > 1 && width === Math.max(...widths);
    };

    const below = sample[i + 1];
    if (below && width * 2 >= widths[i + 1]! && (width > 1 || widths[i + 1] === 1)) {
      consider(header.cells, below, gradeTypes(below.cells));
    }
    const names = header.cells.map((cell, j) => parts[j]?.[1] ?? cell);
    consider(names, typedNames, gradeTypes(parts.map((part) => part?.[2] ?? '')));
    if (best?.certain) break;
  }
  return best;
}

function toLayout(
  score: number,
  headerRow: number,
  names: string[],
  types: TextRow,
  wideAbove: TextRow | undefined,
): Layout {
  const columns = new Map<string, Declared>();
  const faults: TableFault[] = [];
  for (let index = 0; index < Math.max(names.length, types.cells.length); index++) {
    const name = names[index]?.trim() ?? '';
    const type = types.cells[index]?.trim() ?? '';
    if (!name && !type) continue;
    const place = { row: headerRow, column: columnLetters(index), text: name };
    const twin = columns.get(name);
    if (!name) faults.push({ ...place, message: `The column of type ${quote(type)} has no name` });
    else if (twin) faults.push({ ...place, message: duplicateName(name, twin.index) });
    else columns.set(name, { name, type, index });
  }
  const message = `Skipped as a title, since the header is in row ${headerRow}`;
  return {
    score,
    columns: [...columns.values()],
    headerRow,
    typeRow: types.row,
    lastRow: types.row,
    faults,
    warnings: wideAbove ? [{ row: wideAbove.row, message }] : [],
  };
}

export const duplicateName = (name: string, firstIndex: number): string =>
  `Duplicate column name ${quote(name)}: column ${columnLetters(firstIndex)} has it too`;

/** Explains a file in which no types were found. */
export function missingTypes(sample: Sample): TableFault {
  const widths = sample.map(({ cells }) => countFilled(cells));
  const header = widths.findIndex((width) => width * 2 > Math.max(...widths));
  const below = sample[header + 1];
  const seen = below
    ? `${quote(below.cells.filter((cell) => cell.trim()).join(', '))} looks like a record`
    : 'nothing follows the header';
  return {
    row: below?.row ?? sample[header]!.row + 1,
    message:
      `The table has no type row: ${seen}. Put a row of types such as string, int or 0..9 under ` +
      'the column names, write name:type in the header, or set the "columns" option' +
      (Math.max(...widths) > 1 ? '' : '. Cells split by another character need "delimiter"'),
  };
}

import type { TableFault } from './fault';
import type { TextRow } from './records';

/** A column as the file or the `columns` option declares it. */
export interface Declared {
  name: string;
  type: string;
  /** Its place in a row, from 0. */
  index: number;
}

/** One way to read the top of a file. */
export interface Layout {
  /** How well it fits. The highest, over all rows and delimiters, is taken. */
  score: number;
  /** Nothing could fit better, so no other delimiter need be tried. */
  certain?: boolean;
  columns: Declared[];
  headerRow: number;
  /** The row that holds the types, if one does. */
  typeRow?: number;
  /** The last row before the records. */
  lastRow: number;
  /** Other columns of the file are left out, rather than being faults. */
  partial?: { width: number };
  faults: TableFault[];
  warnings: TableFault[];
}

/** The first rows of a file as one delimiter splits them, less blank rows and notes. */
export type Sample = TextRow[];

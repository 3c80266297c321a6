import { parseTable, TableError } from '@boardgame-core/csv-loader';

/** The error of a table that must be refused. */
export function errorOf(...args: Parameters<typeof parseTable>) {
  try {
    parseTable(...args);
  } catch (error) {
    if (error instanceof TableError) return error;
    throw error;
  }
  throw new Error('The table was accepted');
}

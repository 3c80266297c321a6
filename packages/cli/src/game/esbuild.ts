import type { Message } from 'esbuild';

/** The imports for which a game may borrow this command's copy. */
export const ENGINE = /^(boardgame-core|@boardgame-core\/[^/]+|inline-schema)(\/|$)/;

/** A compiler's message with its place, and perhaps the line of source there. */
export function describeMessage({ text, location, pluginName }: Message, quote = false): string {
  // A table's fault names its own cell, which says more than the line of the import.
  if (!location || pluginName === 'csv-loader') return text;
  const { file, line, column, lineText } = location;
  const source = quote ? `\n  ${lineText.trim().slice(0, 200)}` : '';
  return `${file}:${line}:${column + 1}: ${text}${source}`;
}

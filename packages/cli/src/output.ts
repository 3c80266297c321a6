// Everything that a command prints goes through here, since games, saves and tables may hold text
// that a terminal would take for orders.

// Control characters but tab and line feed, and the marks that reorder text.
const UNSAFE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

/** The text with its control characters spelt out, as in `\u001b`. */
export function harmless(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function print(text = ''): void {
  process.stdout.write(`${harmless(text)}\n`);
}

export function printError(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

/** Wipes the screen and what has scrolled off it. */
export function clearScreen(): void {
  process.stdout.write('\x1b[H\x1b[2J\x1b[3J');
}

/** Indented rows of a term and its meaning, with the meanings lined up. */
export function definitions(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

/** Such as `1 table` or `2 tables`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

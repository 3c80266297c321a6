/** How to read a file. None is needed for a UTF-8 or UTF-16 file that gives its own types. */
export interface ReadOptions {
  /** Names and schemas for a file that has no types. Its other columns are left out. */
  columns?: Readonly<Record<string, string>>;
  /** `false` for a file with no header: `columns` are then taken in order. */
  header?: boolean;
  /** The character between cells. By default `,`, `;` or a tab, found from the header. */
  delimiter?: string;
  /** The encoding of bytes that are not UTF-8, such as `gbk`, `shift_jis` or `windows-1252`. */
  encoding?: string;
  /** The decimal mark. The other of the two then groups thousands. */
  decimal?: '.' | ',';
  /** Rows that start with this text are notes, and no others. `false`: no row is a note. */
  comment?: string | false;
}

export function checkOptions({ columns, header, delimiter, decimal, comment }: ReadOptions): void {
  const check = (name: string, valid: boolean, expected: string): void => {
    if (!valid) throw new TypeError(`The "${name}" option must be ${expected}`);
  };
  if (columns !== undefined) {
    const valid = typeof columns === 'object' && !Array.isArray(columns);
    check('columns', valid && Object.keys(columns ?? {}).length > 0, "like { cost: 'int' }");
  }
  if (header === false) {
    check('columns', columns !== undefined, 'given when "header" is false');
    // JavaScript lists such keys first, so the order in which they were written is lost.
    const numbered = Object.keys(columns!).map((name) => /^(0|[1-9]\d*)$/.test(name));
    check('columns', new Set(numbered).size === 1, 'free of numbers as names, to keep its order');
  }
  if (delimiter !== undefined) {
    check('delimiter', /^[^"\r\n]$/.test(delimiter), 'one character, not a quote or line break');
  }
  check('decimal', [undefined, '.', ','].includes(decimal), '"." or ","');
  check('comment', comment !== '' && (!comment || typeof comment === 'string'), 'text or false');
}

/** A fault in the text of a schema or of a value. */
export class ParseError extends Error {
  override name = 'ParseError';

  constructor(
    /** What is wrong, without the position. */
    readonly reason: string,
    /** Where it is wrong, as an index into the text. */
    readonly position: number,
  ) {
    super(`${reason} at position ${position}`);
  }
}

/** Quotes what a user wrote, cut short so that a message stays readable. */
export function quote(text: string): string {
  return text ? JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text) : 'nothing';
}

export function checkText(what: string, text: string, limit: number): void {
  if (typeof text !== 'string') throw new TypeError(`${what} must be text, not ${typeof text}`);
  if (text.length > limit) throw new ParseError(`${what} is over ${limit} characters`, limit);
}

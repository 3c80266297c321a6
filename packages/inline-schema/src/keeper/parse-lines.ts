import { checkText, ParseError, quote } from '../parse-error';

const MAX_LENGTH = 100_000;
const NAME = /^[\p{L}\p{N}\p{M}_$-]+$/u;
const MODIFIER = /[ \t](renamefrom|copyas|default):/g;

/** A piece of a keeper's text, and the position at which it starts. */
export interface Span {
  text: string;
  at: number;
}

export interface Line {
  key: Span;
  type: Span;
  renamefrom?: Span;
  copyas?: Span;
  default?: Span;
}

/** Cuts a keeper's text into its `key type modifiers` lines. */
export function parseLines(text: string): Line[] {
  checkText('The keeper', text, MAX_LENGTH);
  return [...text.matchAll(/\S[^\n]*/g)]
    .filter(([line]) => !line.startsWith('#'))
    .map((match) => parseLine(match[0], match.index));
}

function parseLine(text: string, offset: number): Line {
  const span = (from: number, to = text.length): Span => {
    const piece = text.slice(from, to).trimStart();
    return { text: piece.trimEnd(), at: offset + to - piece.length };
  };
  const modifiers = [...text.matchAll(MODIFIER)];
  const keyEnd = text.search(/\s|$/);
  const line: Line = { key: span(0, keyEnd), type: span(keyEnd, modifiers[0]?.index) };
  modifiers.forEach((match, i) => {
    const name = match[1] as 'renamefrom' | 'copyas' | 'default';
    const value = span(match.index + match[0].length, modifiers[i + 1]?.index);
    if (line[name]) throw new ParseError(`${line.key.text} has "${name}:" twice`, value.at);
    line[name] = value;
  });
  for (const name of [line.key, line.copyas, line.renamefrom]) {
    if (name && !NAME.test(name.text)) {
      throw new ParseError(`Expected a name, got ${quote(name.text)}`, name.at);
    }
  }
  return line;
}

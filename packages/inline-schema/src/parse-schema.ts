import { checkText, ParseError, quote } from './parse-error';
import type { Schema } from './schema';

const MAX_LENGTH = 100_000;
const MAX_DEPTH = 32;

const TOKEN = /'[^']*'|"[^"]*"|[^\s[\]();:|?*'"]+|\S/g;
const WORD = /^[^[\]();:|?*'"]/;
const QUOTED = /^['"][^]/;
const IDENTIFIER = /^[\p{L}_][\p{L}\p{N}\p{M}_-]*$/u;
const RANGE = /^(-?\d{1,15})\.\.(-?\d{1,15})$/;

/** Options of {@link parseSchema}. */
export interface ParseSchemaOptions {
  /** Called for each lone identifier that is not a type name, and so stands for `string`. */
  onUnknownName?: (name: string) => void;
}

/** Turns the text of a schema into nodes, or throws a {@link ParseError}. */
export function parseSchema(text: string, options?: ParseSchemaOptions): Schema {
  checkText('The schema', text, MAX_LENGTH);
  const tokens = [...text.matchAll(TOKEN)];
  let at = 0;
  // The deepest level inside the type being read: a suffix pushes all of that type one down.
  let deepest = 0;

  const peek = (ahead = 0): string => tokens[at + ahead]?.[0] ?? '';
  const eat = (token: string): boolean => peek() === token && ++at > 0;
  const fail = (expected: string): never => {
    throw new ParseError(
      `Expected ${expected}, got ${quote(peek())}`,
      tokens[at]?.index ?? text.length,
    );
  };
  const take = (pattern: RegExp, expected: string): string =>
    pattern.test(peek()) ? tokens[at++]![0] : fail(expected);
  const reach = (depth: number): void => {
    deepest = depth;
    if (depth > MAX_DEPTH) fail(`at most ${MAX_DEPTH} levels of nesting`);
  };

  function choices(): Schema {
    const values = new Set<string>();
    do {
      const token = peek();
      if (QUOTED.test(token)) values.add(token.slice(1, -1));
      else if (WORD.test(token) && !token.includes('..')) values.add(token);
      else fail('a word or quoted text as a choice');
      at++;
    } while (eat('|'));
    if (values.size > 1 && peek() === '[') fail('parentheses around the choices, as in (a | b)[]');
    return { type: 'enum', values: [...values] };
  }

  function brackets(depth: number): Schema {
    const elements: Schema[] = [];
    const labels: string[] = [];
    do {
      labels.push(peek(1) === ':' ? take(IDENTIFIER, 'a label') : '');
      if (labels.at(-1)) at++;
      elements.push(type(depth + 1));
    } while (eat(';'));
    if (!eat(']')) fail('";" or "]"');
    if (labels.some(Boolean)) return { type: 'tuple', elements, labels };
    if (elements.length > 1) return { type: 'tuple', elements };
    // `[number][]` is another spelling of `[number]`.
    if (peek() + peek(1) === '[]') at += 2;
    return { type: 'array', element: elements[0]! };
  }

  function primary(depth: number): Schema {
    if (eat('[')) return brackets(depth);
    if (eat('(')) {
      const inner = type(depth + 1);
      return eat(')') ? inner : fail('")"');
    }
    if (eat('*')) return { type: 'reference', table: take(WORD, 'a name after "*"') };
    if (peek(1) === '|' || QUOTED.test(peek())) return choices();
    const range = RANGE.exec(peek());
    if (range) {
      const [min, max] = [+range[1]!, +range[2]!];
      if (min > max) fail('a range from low to high');
      at++;
      return { type: 'range', min, max };
    }
    const written = take(IDENTIFIER, 'a type');
    const name = written.toLowerCase();
    if (name === 'float') return { type: 'number' };
    if (name === 'number' || name === 'int' || name === 'boolean') return { type: name };
    if (name !== 'string') options?.onUnknownName?.(written);
    return { type: 'string' };
  }

  function type(depth: number): Schema {
    const outer = deepest;
    reach(depth);
    let schema = primary(depth);
    for (;;) {
      if (eat('?')) schema = { type: 'optional', inner: schema };
      else if (!eat('[')) break;
      else schema = eat(']') ? { type: 'array', element: schema } : fail('"]"');
      reach(deepest + 1);
    }
    deepest = Math.max(outer, deepest);
    return schema;
  }

  const schema = type(0);
  return peek() ? fail('the end of the schema') : schema;
}

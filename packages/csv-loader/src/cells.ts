import {
  createParser,
  createValidator,
  describeSchema,
  ParseError,
  type Schema,
} from 'inline-schema';
import { quote } from './fault';

/** Turns a cell's trimmed text into its value, or throws a `ParseError`. */
export type CellReader = (text: string) => unknown;

/** Only lists and tuples use the schema language's escapes: elsewhere a cell is what it says. */
export function createCellReader(schema: Schema, readNumber: (text: string) => number): CellReader {
  const refuse = (text: string): never => {
    const got = text ? quote(text) : 'an empty cell';
    throw new ParseError(`Expected ${describeSchema(schema)}, got ${got}`, 0);
  };
  const fits = createValidator(schema);
  switch (schema.type) {
    case 'string':
      return (text) => text;
    case 'optional': {
      const inner = createCellReader(schema.inner, readNumber);
      return (text) => (text ? inner(text) : null);
    }
    case 'enum':
    case 'reference':
      return (text) => (fits(text) ? text : refuse(text));
    case 'number':
    case 'int':
    case 'range':
      return (text) => {
        const value = readNumber(text);
        return fits(value) ? value : refuse(text);
      };
    case 'boolean':
    case 'tuple':
    case 'array': {
      const parse = createParser(schema, { readNumber });
      return (text) => (text || schema.type === 'array' ? parse(text) : refuse(text));
    }
  }
}

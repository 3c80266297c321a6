import type { Infer } from './infer';
import { parseSchema } from './parse-schema';
import { createParser } from './parse-value';
import type { Schema } from './schema';
import { standardProps, type StandardProps } from './standard-schema';
import { stringifyValue } from './stringify';
import { createValidator } from './validate';

/** A schema ready for use, whose values have the type `T`. Its functions need no `this`. */
export interface ParsedSchema<T = unknown> {
  readonly schema: Schema;
  /** Tells whether a value fits. Nothing is converted. */
  readonly validator: (value: unknown) => value is T;
  /** Reads text as a value, or throws a `ParseError`. */
  readonly parse: (text: string) => T;
  /** Writes a value as text that `parse` reads back. */
  stringify(this: void, value: T): string;
  /** Lets any library that takes a Standard Schema validate with this one. */
  readonly '~standard': StandardProps<T>;
}

/** Makes a parser, a validator and a static type from one line of text. */
export function defineSchema<Text extends string>(text: Text): ParsedSchema<Infer<Text>> {
  const schema = parseSchema(text);
  return {
    schema,
    validator: createValidator(schema) as (value: unknown) => value is Infer<Text>,
    parse: createParser(schema) as (text: string) => Infer<Text>,
    stringify: (value) => stringifyValue(schema, value),
    '~standard': standardProps(schema),
  };
}

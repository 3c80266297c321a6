export { defineSchema, type ParsedSchema } from './define-schema';
export { describeSchema } from './describe';
export type { Infer } from './infer';
export { ParseError } from './parse-error';
export { parseSchema, type ParseSchemaOptions } from './parse-schema';
export { createParser, parseValue, type ParserOptions } from './parse-value';
export type { ArraySchema, PrimitiveSchema, Schema, TupleSchema } from './schema';
export { stringifyValue } from './stringify';
export { createValidator } from './validate';

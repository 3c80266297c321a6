import { describeSchema } from './describe';
import type { ArraySchema, Schema } from './schema';
import { createValidator } from './validate';

/** Writes a value as text that parses back to it. Throws a `TypeError` if it does not fit. */
export function stringifyValue(schema: Schema, value: unknown): string {
  if (!createValidator(schema)(value)) throw new TypeError(`Expected ${describeSchema(schema)}`);
  return write(schema, value);
}

function write(schema: Schema, value: unknown): string {
  if (value === null) return '';
  if (schema.type === 'optional') return write(schema.inner, value);
  if (Array.isArray(value)) {
    const tuple = schema.type === 'tuple';
    const items = value.map((item, i) =>
      write(tuple ? schema.elements[i]! : (schema as ArraySchema).element, item),
    );
    // A last item that is empty needs a `;` after it, or `[null]` would read as `[]`.
    return `[${items.join('; ')}${!tuple && value.at(-1) === null ? ';' : ''}]`;
  }
  if (typeof value !== 'string') return Object.is(value, -0) ? '-0' : JSON.stringify(value);
  return /^$|^[\s"]|\s$/.test(value)
    ? `"${value.replace(/["\\]/g, '\\$&')}"`
    : value.replace(/[;[\]\\]/g, '\\$&');
}

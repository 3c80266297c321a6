import { describeSchema } from '../describe';
import { ParseError, quote } from '../parse-error';
import { parseValue } from '../parse-value';
import type { Schema } from '../schema';
import { show } from '../show';
import { createValidator } from '../validate';
import { KeeperError } from './keeper-error';

/** What `*Other` needs of a keeper. */
export interface Nested {
  from(input?: unknown): unknown;
  read(input: unknown, path: never): unknown;
}

type Keepers = Readonly<Record<string, Nested>>;

function within(path: string, run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    if (error instanceof ParseError) throw new KeeperError(error.reason, path);
    if (!(error instanceof KeeperError)) throw error;
    throw new KeeperError(error.reason, error.path ? `${path}.${error.path}` : path);
  }
}

function emptyValue(schema: Schema, keepers: Keepers): unknown {
  switch (schema.type) {
    case 'string':
      return '';
    case 'number':
    case 'int':
      return 0;
    case 'range':
      return Math.min(Math.max(0, schema.min), schema.max);
    case 'boolean':
      return false;
    case 'enum':
      return schema.values[0];
    case 'optional':
      return null;
    case 'reference':
      return keepers[schema.table]!.from();
    case 'tuple':
      return schema.elements.map((item) => emptyValue(item, keepers));
    case 'array':
      return [];
  }
}

/** Blank text, as from a form, is no value, unless the schema takes it as it is. */
export function isNothing(schema: Schema, raw: unknown): boolean {
  return (
    raw == null ||
    (schema.type === 'optional' &&
      typeof raw === 'string' &&
      !raw.trim() &&
      !createValidator(schema)(raw))
  );
}

/** Gives a value that fits the schema and shares no list or object with the input. */
export function convert(schema: Schema, raw: unknown, path: string, keepers: Keepers): unknown {
  if (isNothing(schema, raw)) return emptyValue(schema, keepers);
  if (schema.type === 'optional') return convert(schema.inner, raw, path, keepers);
  if (schema.type === 'reference') return within(path, () => keepers[schema.table]!.from(raw));
  if (schema.type === 'array' || schema.type === 'tuple') {
    return Array.from(itemsOf(schema, raw, path), (item, i) =>
      convert(itemSchema(schema, i)!, item, `${path}[${i}]`, keepers),
    );
  }
  if (createValidator(schema)(raw)) return raw;
  if (typeof raw === 'string') return within(path, () => parseValue(schema, raw));
  if (typeof raw === 'boolean' || Number.isFinite(raw)) {
    const text = String(raw);
    if (createValidator(schema)(text)) return text;
  }
  throw mismatch(schema, raw, path);
}

/** Converts only what `rest`, such as `[0].name`, leads to. */
export function convertAt(
  schema: Schema,
  raw: unknown,
  path: string,
  rest: string,
  keepers: Keepers,
): unknown {
  if (!rest) return convert(schema, raw, path, keepers);
  if (schema.type === 'optional') {
    // Walked even when there is nothing there, so that a wrong path is always an error.
    const nothing = isNothing(schema, raw);
    const value = convertAt(schema.inner, nothing ? null : raw, path, rest, keepers);
    return nothing ? null : value;
  }
  if (schema.type === 'reference' && /^\.[^]/.test(rest)) {
    return within(path, () => keepers[schema.table]!.read(raw, rest.slice(1) as never));
  }
  const [step, index] = /^\[(\d+)\]/.exec(rest) ?? [];
  const item = itemSchema(schema, Number(index));
  if (!step || !item) throw new KeeperError(`There is no ${quote(rest)} in it`, path);
  const items = raw == null ? [] : itemsOf(schema, raw, path);
  return convertAt(item, items[Number(index)], path + step, rest.slice(step.length), keepers);
}

function itemSchema(schema: Schema, index: number): Schema | undefined {
  if (schema.type === 'array') return schema.element;
  return schema.type === 'tuple' ? schema.elements[index] : undefined;
}

function itemsOf(schema: Schema, raw: unknown, path: string): unknown[] {
  const items = typeof raw === 'string' ? within(path, () => parseValue(schema, raw)) : raw;
  if (
    Array.isArray(items) &&
    (schema.type !== 'tuple' || items.length === schema.elements.length)
  ) {
    return items;
  }
  throw mismatch(schema, raw, path);
}

function mismatch(schema: Schema, raw: unknown, path: string): KeeperError {
  // Here a reference is a nested record, not the id that a table would hold.
  const wanted = describeSchema(schema).replaceAll('an id from ', 'an object of ');
  return new KeeperError(`Expected ${wanted}, got ${show(raw)}`, path);
}

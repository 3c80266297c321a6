import { ParseError, type Schema } from 'inline-schema';
import { quote } from './fault';

/** A table's ids by their text, since a cell says `7` whether the id is text or a number. */
export type Ids = ReadonlyMap<string, unknown>;

export const idText = (id: unknown): string => (typeof id === 'string' ? id : JSON.stringify(id));

export const indexIds = (ids: unknown[]): Ids => new Map(ids.map((id) => [idText(id), id]));

export function findIdColumn(names: string[]): string | undefined {
  return names.includes('id') ? 'id' : names.find((name) => name.toLowerCase() === 'id');
}

export function referencedTables(schema: Schema): string[] {
  if (schema.type === 'reference') return [schema.table];
  if (schema.type === 'optional') return referencedTables(schema.inner);
  if (schema.type === 'array') return referencedTables(schema.element);
  return schema.type === 'tuple' ? schema.elements.flatMap(referencedTables) : [];
}

/** Replaces each reference in a value with the id it names. Tables that are not given are skipped. */
export function resolve(schema: Schema, value: unknown, tables: ReadonlyMap<string, Ids>): unknown {
  if (value === null) return null;
  switch (schema.type) {
    case 'optional':
      return resolve(schema.inner, value, tables);
    case 'array':
      return (value as unknown[]).map((item) => resolve(schema.element, item, tables));
    case 'tuple':
      return (value as unknown[]).map((item, i) => resolve(schema.elements[i]!, item, tables));
    case 'reference': {
      const ids = tables.get(schema.table);
      const id = ids ? ids.get(value as string) : value;
      if (id !== undefined) return id;
      throw new ParseError(`Expected an id from ${schema.table}, got ${quote(value as string)}`, 0);
    }
    default:
      return value;
  }
}

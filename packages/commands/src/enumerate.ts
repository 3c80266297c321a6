import type { Schema } from 'inline-schema';
import type { CommandParts } from './command';
import type { CommandSchema } from './schema';

/** A schema with more forms than this counts as open-ended. */
const MAX_CANDIDATES = 10_000;

/** Every command that a schema allows, or `null` if there are too many to list. */
export function enumerateCommands(schema: CommandSchema): CommandParts[] | null {
  if (schema.params.some((param) => param.variadic)) return null;
  const flags = Object.keys(schema.flags);
  const options = Object.values(schema.options);
  const orAbsent = (values: unknown[] | null, required: boolean): unknown[] | null =>
    values && !required ? [undefined, ...values] : values;
  const rows = cross([
    ...[...schema.params, ...options].map((item) =>
      orAbsent(item.schema ? valuesOf(item.schema) : null, item.required),
    ),
    ...flags.map(() => [false, true]),
  ]);
  if (!rows) return null;
  return rows.flatMap((row) => {
    const params = row.splice(0, schema.params.length);
    while (params.length > 0 && params.at(-1) === undefined) params.pop();
    // An optional parameter can be left out only if all after it are too.
    if (params.includes(undefined)) return [];
    return {
      name: schema.name,
      params,
      options: Object.fromEntries(options.map(({ name }) => [name, row.shift()])),
      flags: Object.fromEntries(flags.map((name) => [name, row.shift() === true])),
    };
  });
}

function valuesOf(type: Schema): unknown[] | null {
  switch (type.type) {
    case 'boolean':
      return [true, false];
    case 'enum':
      return [...type.values];
    case 'range': {
      const length = type.max - type.min + 1;
      return length > MAX_CANDIDATES ? null : Array.from({ length }, (_, n) => type.min + n);
    }
    case 'optional': {
      const values = valuesOf(type.inner);
      return values && [...values, null];
    }
    case 'tuple':
      return cross(type.elements.map(valuesOf));
    default:
      return null;
  }
}

function cross(columns: (unknown[] | null)[]): unknown[][] | null {
  let rows: unknown[][] = [[]];
  for (const values of columns) {
    if (!values || rows.length * values.length > MAX_CANDIDATES) return null;
    rows = rows.flatMap((row) => values.map((value) => [...row, value]));
  }
  return rows;
}

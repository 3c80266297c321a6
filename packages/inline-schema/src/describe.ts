import type { Schema } from './schema';

const MAX_CHOICES_SHOWN = 20;

/** Says in plain words what a schema takes: "a whole number from 0 to 5", "kitten or cat". */
export function describeSchema(schema: Schema): string {
  switch (schema.type) {
    case 'string':
      return 'text';
    case 'number':
      return 'a number';
    case 'boolean':
      return 'true or false';
    case 'int':
      return 'a whole number';
    case 'range':
      return `a whole number from ${schema.min} to ${schema.max}`;
    case 'enum': {
      const shown = schema.values.slice(0, MAX_CHOICES_SHOWN).map((value) => value || '""');
      const hidden = schema.values.length - shown.length;
      const last = hidden ? `${hidden} more` : shown.pop()!;
      return shown.length ? `${shown.join(', ')} or ${last}` : last;
    }
    case 'optional':
      return `${describeSchema(schema.inner)}, or nothing`;
    case 'reference':
      return `an id from ${schema.table}`;
    case 'tuple':
      return `[${schema.elements
        .map(
          (item, i) => (schema.labels?.[i] ? `${schema.labels[i]}: ` : '') + describeSchema(item),
        )
        .join('; ')}]`;
    case 'array':
      return `a list, each item ${describeSchema(schema.element)}`;
  }
}

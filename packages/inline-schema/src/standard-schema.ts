import { describeSchema } from './describe';
import type { Schema } from './schema';
import { show } from './show';
import { createValidator } from './validate';

interface Issue {
  readonly message: string;
  readonly path: readonly number[];
}

/** Version 1 of the interface at https://standardschema.dev. */
export interface StandardProps<T> {
  readonly version: 1;
  readonly vendor: 'inline-schema';
  readonly validate: (
    value: unknown,
  ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly types?: { readonly input: T; readonly output: T };
}

const MAX_ISSUES = 100;

function collect(schema: Schema, value: unknown, path: number[], issues: Issue[]): Issue[] {
  if (createValidator(schema)(value)) return issues;
  if (schema.type === 'optional') return collect(schema.inner, value, path, issues);
  if (Array.isArray(value) && schema.type === 'array') {
    for (let i = 0; i < value.length && issues.length < MAX_ISSUES; i++) {
      collect(schema.element, value[i], [...path, i], issues);
    }
  } else if (
    Array.isArray(value) &&
    schema.type === 'tuple' &&
    value.length === schema.elements.length
  ) {
    schema.elements.forEach((item, i) => collect(item, value[i], [...path, i], issues));
  } else if (issues.length < MAX_ISSUES) {
    issues.push({ message: `Expected ${describeSchema(schema)}, got ${show(value)}`, path });
  }
  return issues;
}

export function standardProps<T>(schema: Schema): StandardProps<T> {
  const fits = createValidator(schema);
  return {
    version: 1,
    vendor: 'inline-schema',
    validate: (value) =>
      fits(value) ? { value: value as T } : { issues: collect(schema, value, [], []) },
  };
}

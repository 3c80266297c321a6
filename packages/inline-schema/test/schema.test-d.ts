import type { StandardSchemaV1 } from '@standard-schema/spec';
import { defineSchema, type Infer, type ParsedSchema } from 'inline-schema';
import { expectTypeOf, test } from 'vitest';
import type { cases, malformed } from './cases';

type Cases = typeof cases;
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

test('every case has the type that the table gives', () => {
  type Wrong = { [K in keyof Cases]: Same<Infer<K>, Cases[K]['value']> extends true ? never : K };
  expectTypeOf<Wrong[keyof Cases]>().toBeNever();
});

test('malformed schemas are unknown', () => {
  type Wrong = { [K in keyof typeof malformed]: Same<Infer<K>, unknown> extends true ? never : K };
  expectTypeOf<Wrong[keyof Wrong]>().toBeNever();
});

test('text that is not a literal is unknown', () => {
  expectTypeOf<Infer<string>>().toBeUnknown();
  expectTypeOf<Infer<`${string}[]`>>().toBeUnknown();
  expectTypeOf(defineSchema(String('int')).parse('1')).toBeUnknown();
});

test('a long list of choices stays within the compiler’s limits', () => {
  type Ten<S extends string> =
    `${S} | ${S} | ${S} | ${S} | ${S} | ${S} | ${S} | ${S} | ${S} | ${S}`;
  expectTypeOf<Infer<Ten<Ten<'rock | paper | scissors'>>>>().toEqualTypeOf<
    'rock' | 'paper' | 'scissors'
  >();
});

test('parse, validator and stringify follow the text', () => {
  const pairs = defineSchema('[string; number][]');
  expectTypeOf(pairs.parse('')).toEqualTypeOf<[string, number][]>();
  expectTypeOf(pairs.validator).guards.toEqualTypeOf<[string, number][]>();
  expectTypeOf(pairs).toExtend<ParsedSchema>();
  // @ts-expect-error the second item is a number
  pairs.stringify([['a', 'b']]);
  // @ts-expect-error not one of the choices
  defineSchema('kitten | cat').stringify('dog');
  // @ts-expect-error it may be null
  const count: number = defineSchema('int?').parse('');
  void count;
});

test('a defined schema is a Standard Schema', () => {
  const dice = defineSchema('1..6[]');
  expectTypeOf(dice).toExtend<StandardSchemaV1<number[]>>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof dice>>().toEqualTypeOf<number[]>();
});

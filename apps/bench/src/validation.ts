// inline-schema's validators beside zod and ArkType. The bar: no slower than zod on any schema.
import { type } from 'arktype';
import { defineSchema } from 'inline-schema';
import { z } from 'zod';

const VALUES = 1000;
const ROUNDS = 9;
const ROUND_MS = 30;

type Check = (value: unknown) => boolean;

interface Case {
  text: string;
  zod: z.ZodType;
  ark: { allows: Check };
  make: (i: number) => unknown;
  invalid: unknown;
}

const cases: Case[] = [
  {
    text: '0..5',
    zod: z.int().min(0).max(5),
    ark: type('0 <= number.integer <= 5'),
    make: (i) => i % 6,
    invalid: 6,
  },
  {
    text: 'kitten | cat',
    zod: z.enum(['kitten', 'cat']),
    ark: type("'kitten' | 'cat'"),
    make: (i) => (i % 2 ? 'kitten' : 'cat'),
    invalid: 'dog',
  },
  {
    text: '[string; number; boolean]',
    zod: z.tuple([z.string(), z.number(), z.boolean()]),
    ark: type(['string', 'number', 'boolean']),
    make: (i) => [`c${i}`, i / 4, i % 2 === 0],
    invalid: ['a', 1, 'yes'],
  },
  {
    text: '[string; int][]',
    zod: z.array(z.tuple([z.string(), z.int()])),
    ark: type(['string', 'number.integer']).array(),
    make: (i) => Array.from({ length: 10 }, (_, n) => [`c${n}`, i + n]),
    invalid: [['a', 1.5]],
  },
];

function nanosecondsPerCheck(check: Check, values: unknown[]): number {
  const start = performance.now();
  let count = 0;
  do {
    for (const value of values) if (!check(value)) throw new Error('A valid value was refused');
    count += values.length;
  } while (performance.now() - start < ROUND_MS);
  return ((performance.now() - start) * 1e6) / count;
}

const table: Record<string, unknown> = {};
for (const { text, zod, ark, make, invalid } of cases) {
  const checks: Check[] = [
    defineSchema(text).validator,
    (value) => zod.safeParse(value).success,
    ark.allows,
  ];
  if (checks.some((check) => check(invalid))) throw new Error(`${text} took an invalid value`);
  const values = Array.from({ length: VALUES }, (_, i) => make(i));
  const rounds = Array.from({ length: ROUNDS }, () =>
    checks.map((check) => nanosecondsPerCheck(check, values)),
  );
  const median = (i: number): number =>
    Number(
      rounds
        .map((round) => round[i]!)
        .sort((a, b) => a - b)
        [ROUNDS >> 1]!.toPrecision(3),
    );
  const met = median(0) <= median(1);
  if (!met) process.exitCode = 1;
  table[text] = { 'inline-schema': median(0), zod: median(1), ArkType: median(2), met };
}
console.log('Nanoseconds to check one valid value');
console.table(table);

// inline-schema's validators beside zod and ArkType. The bar: no slower than zod on any schema.
import { type } from 'arktype';
import { defineSchema } from 'inline-schema';
import { z } from 'zod';
import { race, type Contender } from './support/measure';
import { figure, reportBar } from './support/report';

const VALUES = 1000;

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

for (const { text, zod, ark, make, invalid } of cases) {
  const values = Array.from({ length: VALUES }, (_, i) => make(i));
  const contender = (check: Check): Contender => {
    if (check(invalid)) throw new Error(`${text} took an invalid value`);
    return () => {
      for (const value of values) if (!check(value)) throw new Error(`${text} refused a value`);
      return values.length;
    };
  };
  const rates = await race(
    {
      'inline-schema': contender(defineSchema(text).validator),
      zod: contender((value) => zod.safeParse(value).success),
      ArkType: contender(ark.allows),
    },
    { roundMs: 40 },
  );
  reportBar(
    `Validating ${text}`,
    Object.entries(rates)
      .map(([name, rate]) => `${name} ${figure(1e9 / rate)} ns`)
      .join(', '),
    'no slower than zod',
    rates['inline-schema'] >= rates.zod,
  );
}

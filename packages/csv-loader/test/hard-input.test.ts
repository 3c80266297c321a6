import { parseTable } from '@boardgame-core/csv-loader';
import { expect, test } from 'vitest';
import { errorOf } from './error-of';

const many = (length: number, item: (index: number) => string, separator: string) =>
  Array.from({ length }, (_, index) => item(index)).join(separator);

test('a table is read once, however many columns refer to it', () => {
  let reads = 0;
  const card = {
    get id() {
      reads++;
      return 'c1';
    },
  };
  parseTable(`id:string,${many(50, (i) => `c${i}:*cards`, ',')}`, { tables: { cards: [card] } });
  expect(reads).toBe(1);
});

test('short rows under a wide header are refused before they fill memory', () => {
  const text = `id:string,${many(500, (i) => `c${i}:int?`, ',')}\n${many(3000, String, '\n')}`;
  expect(errorOf(text).message).toMatch(/leave out over 1000000 of the header's cells/);
});

test.each([
  ['name', `${'n'.repeat(50_000)}:int`],
  ['type', `a:[${'int;'.repeat(10_000)}int]`],
  ['label', `a:[${'l'.repeat(50_000)}:int;int]`],
])('a very long %s is cut short in each fault', (_, column) => {
  const { message } = errorOf(`id:string,${column}\na,x\nb,1\nc,`);
  expect(message).toContain('row 2');
  expect(message.length).toBeLessThan(2500);
});

test('faults in the header count towards the limit', () => {
  const { faults } = errorOf('a:int,'.repeat(11_000));
  expect(faults).toHaveLength(10_001);
  expect(faults.at(-1)!.message).toBe('Stopped after 10000 faults');
});

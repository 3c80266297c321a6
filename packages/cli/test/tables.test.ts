import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandbox } from './sandbox';

const tables = {
  'data/crops.schema.csv': 'id,points\nstring,int[]\napple,1; 3\n',
  'data/cards.schema.csv': 'id,cost,crop\nstring,0..9,*crops\nred,2,apple\ngreen,3,apple\n',
};

test('writes declarations, which --check only compares', async () => {
  const { boardgame, folder, read } = sandbox(tables);
  expect(await boardgame('tables --check')).toMatchObject({
    code: 1,
    out: expect.stringContaining('out of date'),
  });
  expect(existsSync(join(folder, 'data/cards.schema.csv.d.ts'))).toBe(false);

  const { code, out } = await boardgame('tables');
  expect(out).toMatch(/cards\.schema\.csv: 2 rows, wrote [^]*2 tables, 0 faults/);
  expect(code).toBe(0);
  expect(read('data/cards.schema.csv.d.ts')).toContain('"green"');
  expect((await boardgame('tables data --check')).code).toBe(0);
});

test('prints every fault with its cell, and fails', async () => {
  const cards = `${tables['data/cards.schema.csv']}blue,12,apple\ngold,1,aple\n`;
  const { boardgame } = sandbox({ ...tables, 'data/cards.schema.csv': cards });
  const { code, err } = await boardgame('tables data gone.schema.csv');
  expect(err).toMatch(/row 5, column B \(cost\)[^]*row 6, column C \(crop\)[^]*gone.*no such file/);
  expect(code).toBe(1);
});

test('reads another encoding when told to', async () => {
  const { boardgame } = sandbox({
    'a.schema.csv': Buffer.from('id,n\nstring,int\ncafé,1\n', 'latin1'),
  });
  expect((await boardgame('tables')).err).toContain('encoding');
  expect((await boardgame('tables --encoding windows-1252')).code).toBe(0);
});

test('fails if there is nothing to check', async () => {
  expect(await sandbox().boardgame('tables')).toMatchObject({
    code: 1,
    err: expect.stringContaining('no .schema.csv'),
  });
});

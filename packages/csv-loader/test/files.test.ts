import { parseTable } from '@boardgame-core/csv-loader';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { errorOf } from './error-of';

const grid = [
  ['id', 'name', 'weight', 'yield'],
  ['string', 'string', 'number', '[string; int][]'],
  ['apple', 'Café, "Le 12"; [big]\nor small', '1.5', '[coin; 1]; [seed; 2]'],
  ['007', '', '2', ''],
];
const rows = [
  {
    ...{ id: 'apple', name: grid[2]![1], weight: 1.5 },
    yield: [
      ['coin', 1],
      ['seed', 2],
    ],
  },
  { id: '007', name: '', weight: 2, yield: [] },
];

const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
const lines = (delimiter = ',', cells = grid) =>
  cells.map((row) =>
    row.map((c) => (/["\n]/.test(c) || c.includes(delimiter[0]!) ? quoted(c) : c)).join(delimiter),
  );
const save = (delimiter?: string, cells?: string[][]) => `${lines(delimiter, cells).join('\n')}\n`;
const clean = save();
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each(
  Object.entries({
    clean,
    'an ArrayBuffer': new TextEncoder().encode(clean).buffer,
    'a BOM': Buffer.from(`\ufeff${clean}`),
    'a BOM left in text': `\ufeff${clean}`,
    'UTF-16 with tabs': utf16(`\ufeff${save('\t')}`),
    'big-endian UTF-16': utf16(`\ufeff${clean}`).swap16(),
    'UTF-16 with no BOM': utf16(clean),
    'accents stored apart': clean.normalize('NFD'),
    CRLF: clean.replaceAll('\n', '\r\n'),
    CR: clean.replaceAll('\n', '\r'),
    'mixed line ends': lines().reduce((text, line, i) => text + ['\n', '\r\n', '\r'][i % 3] + line),
    'no final line end': clean.trimEnd(),
    'semicolons and decimal commas': save(';').replace('1.5', '1,5'),
    'a sep= line': `sep=|\r\n${save('|')}`,
    'blank rows': `\n${lines().join('\n\n  \n,,,\n')}\n,,,\n`,
    'a thousand empty columns': lines().join(`${','.repeat(1000)}\n`),
    'empty columns before and between': save(
      ',',
      grid.map((row) => ['', row[0]!, '', ...row.slice(1)]),
    ),
    'reversed columns': save(
      ',',
      grid.map((row) => row.toReversed()),
    ),
    'quotes and spaces around everything': grid
      .map((row) => ` ${row.map(quoted).join(' , ')} `)
      .join('\n'),
    'empty cells left off the end': clean.replace(',2,', ',2'),
    'a title and details': `"Cards; v2, final"\nExported:,2024-01-05\n\n${save(';')}`,
    'a title that looks typed': `Cards: fruit | tool\n${clean}`,
    notes: lines().join('\n# A note\n# Another, with a comma\n#---\n#TODO\n# Padded,,,\n'),
    'a note with an open quote': `${clean}# They said, "wait\n`,
    'a code fence': `\`\`\`csv\n${clean}\`\`\`\n`,
  }),
)('%s gives the same rows', (_, source) => {
  expect(parseTable(source)).toMatchObject({ rows, warnings: [] });
});

test('any text survives any way of saving it', () => {
  const cell = fc
    .string({ unit: fc.constantFrom(...'a1,;\t"\n [\\é|:', 'int'), maxLength: 8 })
    .map((text) => text.trim());
  fc.assert(
    fc.property(
      fc.array(fc.tuple(cell, cell)),
      fc.constantFrom(',', ';', '\t', ', '),
      fc.constantFrom('\n', '\r\n', '\r'),
      (records, delimiter, end) => {
        const cells = records.map(([a, b], i) => [a, `${i}`, b]);
        const text = save(delimiter, [['a', 'n', 'b'], ['string', 'int', 'string'], ...cells]);
        expect(parseTable(text.replaceAll('\n', end)).rows).toEqual(
          records.map(([a, b], n) => ({ a, n, b })),
        );
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test('any input gives rows or a TableError', () => {
  const pieces = fc.constantFrom(...',;\t"\n\r #:[]1a', 'int', 'string', 'id', '*t', 'sep=');
  const source = fc.oneof(fc.string({ unit: pieces, maxLength: 40, size: 'max' }), fc.uint8Array());
  fc.assert(
    fc.property(source, (input) => {
      try {
        return Array.isArray(parseTable(input).rows);
      } catch (error) {
        return (error as Error).name === 'TableError';
      }
    }),
    { seed: 2, numRuns: 2000 },
  );
});

describe('quotes', () => {
  const head = 'name,n\nstring,int\n';

  test.each(['A 12" ruler', '"Run" she said', 'say "hi"'])('%s typed bare is text', (name) => {
    expect(parseTable(`${head}${name},1\n"b",2`).rows).toEqual([
      { name, n: 1 },
      { name: 'b', n: 2 },
    ]);
  });

  test.each([
    [`${head}a,1\n"open,2\nb,3`, 'row 4, column A: The quote that opens'],
    [`${head}"a\nb","1\n"c",2`, 'row 3, column B: The quote that opens'],
    [`${head}a,"`, 'row 3, column B: The quote that opens'],
    ['"name,n\nstring,int\na,1', 'row 1, column A: The quote that opens'],
    [`${head}Axe,1,old`, 'row 3, column C: The extra cell "old"'],
    ['a,,b\nint,,int\n1,2,3', 'row 3, column B: The extra cell "2"'],
  ])('%j is refused', (text, message) => expect(errorOf(text).message).toContain(message));
});

describe('rows that start with #', () => {
  const head = 'name,cost\nstring,int\n';

  test('a real record is kept, and a faulty one is an error', () => {
    expect(parseTable(`${head}#1 Fan,3\n#ff0000,1\n# of moves,2`).rows).toHaveLength(3);
    expect(parseTable('colour:string\n#ff0000\n#00ff00').rows).toHaveLength(2);
    expect(errorOf(`${head}#1 Fan,x\n#2 Fan`).faults).toHaveLength(2);
    expect(errorOf(`${head}#old,x`).message).toContain('"comment" option');
  });

  test('a header may start with #', () => {
    expect(parseTable('#,name\nint,string\n1,a').rows).toEqual([{ '#': 1, name: 'a' }]);
  });

  test('a row that could be either gives a warning', () => {
    const { rows, warnings } = parseTable(`${head}# Tools, and more\na,1`);
    expect(rows).toHaveLength(1);
    expect(warnings).toMatchObject([{ row: 3, message: expect.stringContaining('as a note') }]);
  });

  test('the comment option settles it', () => {
    expect(parseTable(`${head}#old,1\na,1`, { comment: '#' }).rows).toHaveLength(1);
    expect(parseTable(`${head}// x\n#a,1`, { comment: '//' }).rows).toHaveLength(1);
    expect(parseTable('name:string\n# a', { comment: false }).rows).toHaveLength(1);
  });
});

test('a last row of totals gives a warning', () => {
  const text = 'name:string,cost:int\na,1\nb,2\nTotal,';
  expect(parseTable(`${text}3`).warnings).toMatchObject([{ row: 4 }]);
  expect(parseTable(`${text}4`).warnings).toEqual([]);
});

describe('encodings', () => {
  const file = (hex: string) =>
    Buffer.concat([Buffer.from('name,n\nstring,int\n'), Buffer.from(`${hex}2c31`, 'hex')]);

  test.each([
    ['gbk', 'c6bbb9fbcaf7', '苹果树'],
    ['shift_jis', '82e882f182b282cc96d8', 'りんごの木'],
    ['euc-kr', 'bbe7b0fa20b3aab9ab', '사과 나무'],
    ['big5', 'a46aa4f5b279', '大火球'],
    ['windows-1251', 'dfe1ebeeeaee', 'Яблоко'],
    ['windows-1252', '436166e99273203580', 'Café’s 5€'],
  ])('%s is named, and read when it is given', (encoding, hex, name) => {
    expect(errorOf(file(hex)).message).toMatch(`Line 3 is not valid UTF-8`);
    expect(errorOf(file(hex)).message).toMatch(`"encoding" option to "${encoding}"`);
    expect(parseTable(file(hex), { encoding }).rows).toEqual([{ name, n: 1 }]);
  });

  test('a file saved again as UTF-8 needs no change of option', () => {
    const bytes = Buffer.from('name:string\n苹果é');
    for (const encoding of ['cp936', 'cp1252']) {
      expect(parseTable(bytes, { encoding }).rows).toEqual([{ name: '苹果é' }]);
    }
  });

  test('GBK that is valid UTF-8 by chance follows the option', () => {
    expect(parseTable(file('c4be'), { encoding: 'gbk' }).rows[0]!.name).toBe('木');
  });

  test('damage is named', () => {
    expect(errorOf(file('c3a9c3a961e961')).message).toContain('though the rest is');
    expect(errorOf(Buffer.from('PK\x03\x04')).message).toContain('workbook');
    expect(parseTable('a:string\nCaf\ufffd').warnings).toHaveLength(1);
  });
});

describe('limits', () => {
  test('a file over 64 MiB is refused', () => {
    expect(errorOf(new Uint8Array(64 * 2 ** 20 + 1)).message).toContain('limit of 64 MiB');
  });

  test('the list of faults ends at 10,000', () => {
    const { faults } = errorOf(`n:int\n${'x\n'.repeat(12_000)}`);
    expect(faults).toHaveLength(10_001);
    expect(faults.at(-1)!.message).toBe('Stopped after 10000 faults');
  });
});

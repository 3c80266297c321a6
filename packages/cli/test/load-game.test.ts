import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { sandbox } from './sandbox';

const CARDS = 'id,cost\nstring,int\napple,2\npear,3\n';
const SHOP = `
import { createGameCommandRegistry } from 'boardgame-core';
import { total } from './total.js';
export const { registry } = createGameCommandRegistry<number>().add('setup', () => {});
export const createInitialState = (): number => total;
export const render = (view: number) => 'Total ' + view;
`;
const shop = {
  'game/shop.ts': SHOP,
  'game/total.ts': `import cards from './cards.schema.csv';
    export const total: number = cards[0].cost + cards[1].cost;`,
  'game/cards.schema.csv': CARDS,
};

test.each(['module', 'commonjs'])('loads TypeScript and tables in a %s project', async (type) => {
  const { boardgame, read } = sandbox({ ...shop, 'package.json': JSON.stringify({ type }) });
  expect(await boardgame('play game/shop.ts')).toEqual({
    code: 0,
    out: expect.stringContaining('Total 5'),
    err: '',
  });
  expect(read('game/cards.schema.csv.d.ts')).toContain('cost: number');
});

test('loads a CommonJS game, whose files know where they are', async () => {
  const { boardgame } = sandbox({
    'game/index.cjs': `const { createGameCommandRegistry } = require('boardgame-core');
      const first = require('node:fs').readFileSync(__dirname + '/word.txt', 'utf8');
      module.exports = {
        registry: createGameCommandRegistry().add('setup', () => {}).registry,
        createInitialState: () => [first, require('./deep/word.mts').word].join(' '),
      };`,
    'game/word.txt': 'near',
    'game/deep/word.mts': `import { readFileSync } from 'node:fs';
      export const word = readFileSync(new URL('word.txt', import.meta.url), 'utf8');`,
    'game/deep/word.txt': 'far',
  });
  expect((await boardgame('play game/index.cjs')).out).toContain('"near far"');
});

test("prefers the project's own copy of the engine", async () => {
  const { boardgame } = sandbox({
    'node_modules/@boardgame-core/rng/index.js': 'exports.total = 77;',
    'shop.ts': SHOP.replace('./total.js', '@boardgame-core/rng'),
  });
  expect((await boardgame('play shop.ts')).out).toContain('Total 77');
});

test.each([
  ['game/total.ts', '\nexport const total = ;', /game\/total\.ts:2:22: Unexpected ";"/],
  [
    'game/total.ts',
    "export { total } from 'left-out';",
    /total\.ts:1:\d+: Could not resolve "left-out"/,
  ],
  [
    'game/total.ts',
    '\n\nexport const total = JSON.parse("{");',
    /JSON[^]*\n {2}at game\/total\.ts:3:\d+/,
  ],
  ['game/cards.schema.csv', `${CARDS}plum,x\n`, /cards\.schema\.csv, row 5, column B/],
  ['game/shop.ts', 'export const rules = 1;', /shop\.ts: Expected it to export "registry"/],
  [
    'game/shop.ts',
    SHOP.replace('createInitialState', 'start'),
    /"createInitialState" to be a function/,
  ],
  [
    'game/shop.ts',
    SHOP.replace('() => {}', '() => [][0].x'),
    /reading 'x'\)\n {2}at game\/shop\.ts:4:/,
  ],
  ['game/shop.ts', SHOP.replace('() => {}', '() => new Promise(() => {})'), /promise/],
])('a fault in %s is explained (%#)', async (file, text, reason) => {
  const { code, err } = await sandbox({ ...shop, [file]: text }).boardgame('play game/shop.ts');
  expect(err).toMatch(reason);
  expect(code).toBe(1);
});

test.each(['index.js', 'index.cjs'])(
  'a worker loads a game from plain data, by %s',
  async (entry) => {
    const path = fileURLToPath(new URL(`../dist/${entry}`, import.meta.url));
    const { node } = sandbox({
      ...shop,
      'threads.mjs': `
      import { rmSync } from 'node:fs';
      import { pathToFileURL } from 'node:url';
      import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
      const { loadGame, resolveGame } = await import(pathToFileURL(${JSON.stringify(path)}));
      if (isMainThread) {
        const sources = [await resolveGame('game/shop.ts'), await resolveGame('boop'), 'nim.ts'];
        rmSync('game', { recursive: true });
        const workerData = JSON.parse(JSON.stringify(sources));
        new Worker(new URL(import.meta.url), { workerData }).on('message', console.log);
      } else {
        const [shop, boop, nim] = await Promise.all(workerData.map(loadGame));
        parentPort.postMessage([shop.createInitialState(), boop.name, nim.name].join());
      }`,
    });
    expect(await node(['threads.mjs'])).toEqual({ code: 0, out: '5,boop,nim\n', err: '' });
  },
);

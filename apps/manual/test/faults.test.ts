import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { compile } from '../src/compile';
import { examplesOf } from '../src/examples';
import { brokenLinks } from '../src/links';
import { findPages, readPage } from '../src/page';
import { writeProject } from '../src/project';
import { run } from '../src/run';

const root = mkdtempSync(join(tmpdir(), 'broken-manual-'));
mkdirSync(join(root, 'docs'));
afterAll(() => rmSync(root, { recursive: true }));

function pageOf(...lines: string[]) {
  writeFileSync(join(root, 'docs/page.md'), lines.join('\n'));
  return readPage(root, findPages(root)[0]!);
}

function projectOf(...lines: string[]) {
  const examples = examplesOf(pageOf(...lines));
  const project = writeProject(examples);
  onTestFinished(() => project.remove());
  return { project, examples };
}

test('a fault of type or of a table is named by its page and line', () => {
  const { project, examples } = projectOf(
    ...['```ts no-run', "import { createRNG } from 'boardgame-core';", 'createRNG(true);', '```'],
    ...['```js', 'const lent = 1;', 'lent.length;', '```'],
    ...['> ```ts', '> lent;', '> ```'],
    ...['```csv file=cards.schema.csv', 'id,cost', 'string,int', 'a,two', '```'],
  );
  expect(examples.flatMap(compile(project, examples))).toEqual([
    expect.stringMatching(/^docs\/page\.md:3: Argument of type/),
    expect.stringMatching(/^docs\/page\.md:7: Property 'length'/),
    expect.stringMatching(/^docs\/page\.md:10: Cannot find name 'lent'/),
    expect.stringMatching(/^docs\/page\.md:12: .*row 3, column B/),
  ]);
});

test('a failed assertion is named by its page and line', async () => {
  const { project, examples } = projectOf(
    ...['```ts file=sum.ts', 'export const sum = 1 + 1;', '```'],
    ...['```ts', "import assert from 'node:assert';", "import { sum } from './sum';"],
    ...['assert.equal(sum, 3);', '```'],
  );
  expect(await run(project, examples[0]!)).toBeNull();
  expect(await run(project, examples[1]!)).toMatch(/^docs\/page\.md:4: .*2 == 3.*page\.md:7:/s);
});

test('a failed test fails its example', async () => {
  const { project, examples } = projectOf(
    ...['```ts file=test/a.test.ts', "import { expect, test } from 'vitest';"],
    ...["test('sum', () => expect(1 + 1).toBe(3));", '```'],
  );
  expect(await run(project, examples[0]!)).toMatch(/^docs\/page\.md:1: .*expected 2 to be 3/s);
});

test('an example that never ends, or never finishes its work, fails', async () => {
  const { project, examples } = projectOf(
    ...['```ts', 'setInterval(() => {}, 100);', '```'],
    ...['```ts', 'await new Promise(() => {});', '```'],
  );
  expect(await run(project, examples[0]!, 300)).toMatch(/still running after 300 ms/);
  expect(await run(project, examples[1]!)).toMatch(/ended with the code 13/);
});

test.each([
  ['```', 'let a;'],
  ['```typescript', 'let a;'],
  ['```ts skip', 'let a;'],
  ['```ts file=a.txt', 'let a;'],
  ['```text file=a.ts', 'let a;'],
  ['```ts file=../a.ts', 'let a;'],
  ['```ts file=a.d.ts', 'let a;'],
  ['```ts', '// @ts-nocheck'],
])('a block cannot escape as %s with %s', (fence, code) => {
  expect(() => examplesOf(pageOf('# Title', fence, code, '```'))).toThrow(/^docs\/page\.md:2: /);
});

test('one block cannot replace another', () => {
  const block = ['```ts file=a.ts', 'let a;', '```'];
  expect(() => examplesOf(pageOf(...block, ...block))).toThrow('docs/page.md:4: A second a.ts');
});

test('a link to no file or no heading is named by its page and line', () => {
  const page = pageOf(
    '# The `dev` command',
    '[a](#the-dev-command) [b](../docs/page.md#the-dev-command) [c](https://example.com)',
    '[d](page.md#dev)',
    '![e](images/gone.png)',
  );
  expect(brokenLinks(root, page)).toEqual([
    'docs/page.md:3: page.md#dev: there is no such heading',
    'docs/page.md:4: images/gone.png: there is no such file',
  ]);
});

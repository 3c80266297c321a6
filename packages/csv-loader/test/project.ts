import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';

export const crops = 'id,points\nstring,int\npome,1\nberry,2\n';
export const cards = `id,name,__proto__,crop
string,string,[string; int][],*crops?
apple,</script>\u2028\${é}\`,[coin; 1],pome
hoe,007,,
`;

/** What `main.js` prints. */
export const printed = JSON.stringify([
  { id: 'apple', name: '</script>\u2028${é}`', ['__proto__']: [['coin', 1]], crop: 'pome' },
  { id: 'hoe', name: '007', ['__proto__']: [], crop: null },
]);

export const files = {
  'package.json': '{ "type": "module" }',
  'crops.schema.csv': crops,
  // UTF-16, which a bundler would spoil if it did the decoding.
  'cards.schema.csv': Buffer.from(`\ufeff${cards}`, 'utf16le'),
  'main.js': "import cards from './cards.schema.csv';\nconsole.log(JSON.stringify(cards));\n",
};

/** A folder outside the checkout with two tables and a program, removed when the test ends. */
export function createProject(more: Record<string, string | Uint8Array> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tables é (1) ')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  const path = (name: string) => join(root, name);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries({ ...files, ...more })) write(name, content);
  const run = async (command: string, ...args: string[]) =>
    (await promisify(execFile)(command, args, { cwd: root })).stdout.trim();
  return { root, path, write, run, node: (...args: string[]) => run(process.execPath, ...args) };
}

export type Project = ReturnType<typeof createProject>;

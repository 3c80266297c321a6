import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { defineCommand } from '../args/command';
import { EXIT } from '../failure';
import { print } from '../output';
import { ownFolder } from '../own-folder';

export const command = defineCommand({
  positionals: ['<folder>'],
  details: 'It writes a small card game with a table and a test. It never overwrites a file.',
  options: {},

  run({ positionals: [folder] }) {
    const files = templateFiles(packageName(folder!));
    const taken = new Set([...files.keys()].flatMap((path) => obstacleTo(folder!, path) ?? []));
    if (taken.size > 0) {
      throw new Error(
        `Nothing was written, as these are in the way:\n  ${[...taken].join('\n  ')}`,
      );
    }
    writeAll(folder!, files);
    const place = /^[\w./-]+$/.test(folder!) ? folder : JSON.stringify(folder);
    const steps = [
      ...(resolve(folder!) === resolve() ? [] : [`cd ${place}`]),
      'npm install',
      'npm run dev',
    ];
    print(`Wrote ${files.size} files in ${folder}. Next:\n\n  ${steps.join('\n  ')}`);
    return EXIT.ok;
  },
});

/** The folder's name, as far as npm allows. It is safe to put in JSON and in code. */
function packageName(folder: string): string {
  const words = basename(resolve(folder))
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join('-').slice(0, 100) ?? 'my-game';
}

function templateFiles(name: string): Map<string, string> {
  const root = join(ownFolder(), 'templates', 'game');
  const versionOf = (dependency: string): string =>
    (createRequire(import.meta.url)(`${dependency}/package.json`) as { version: string }).version;
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' });
  return new Map(
    paths
      .filter((path) => statSync(join(root, path)).isFile())
      .map((path) => [
        // Packing drops a .gitignore, and would take a package.json for a package.
        path.replace(/\.template$/, '').replace(/^gitignore$/, '.gitignore'),
        readFileSync(join(root, path), 'utf8')
          .replace(/\{\{version (\S+)\}\}/g, (_, dependency: string) => versionOf(dependency))
          .replaceAll('{{name}}', name),
      ]),
  );
}

/** Whatever has the file's name, or is not a folder where it needs one. */
function obstacleTo(folder: string, path: string): string | undefined {
  const file = join(folder, path);
  for (const parent of [folder, dirname(file)]) {
    if (statSync(parent, { throwIfNoEntry: false })?.isDirectory() === false) return parent;
  }
  return lstatSync(file, { throwIfNoEntry: false }) && file;
}

function writeAll(folder: string, files: Map<string, string>): void {
  const written: string[] = [];
  try {
    for (const [path, text] of files) {
      const file = join(folder, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text, { flag: 'wx' });
      written.push(file);
    }
  } catch (error) {
    // Half a project would be in the way of the next attempt.
    for (const file of written) rmSync(file);
    throw error;
  }
}

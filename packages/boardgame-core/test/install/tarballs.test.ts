import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectToPlay, expectTypes, NIM } from './consumer';
import type { Project } from './project';
import { packTarballs, published, type Tarballs } from './tarballs';

const INSTALL_TIME = 240_000;

let tarballs: Tarballs;
beforeAll(async () => {
  tarballs = await packTarballs();
});
afterAll(() => tarballs?.remove());

test('inline-schema alone brings no other package', { timeout: INSTALL_TIME }, async () => {
  const project = await tarballs.install(['inline-schema']);
  const installed = readdirSync(join(project.folder, 'node_modules'));
  expect(installed.filter((name) => !name.startsWith('.'))).toEqual(['inline-schema']);
  const script = `JSON.stringify(require('inline-schema').defineSchema('[string; int]').parse('a; 1'))`;
  expect(await project.run('node', ['-p', script])).toBe('["a",1]\n');
});

describe('the meta package', () => {
  let project: Project;
  beforeAll(async () => {
    project = await tarballs.install(['boardgame-core']);
  }, INSTALL_TIME);

  test.each(['import', 'require'] as const)('plays by %s', (how) => expectToPlay(project, how));

  test('types a game', () => expectTypes(project));

  test('and then the command plays a TypeScript game', { timeout: INSTALL_TIME }, async () => {
    await project.write({ 'nim.ts': NIM }).install(tarballs.filesFor(['@boardgame-core/cli']));
    const boardgame = join(project.folder, 'node_modules/.bin/boardgame');
    const output = await project.run(boardgame, ['play', './nim.ts'], 'take 3\ntake 1\n');
    expect(output).toMatch(/4 stones left[^]*1 stones left[^]*Game over/);
    const bots = ['--bot', 'p1=random', '--bot', 'p2=random', '--option', 'players=2'];
    expect(await project.run(boardgame, ['play', 'orchard', ...bots])).toContain('Game over');
  });

  // Signals from two copies do not wake each other, and hooks from two copies of Preact throw.
  test.each(['@preact/signals-core', 'preact'])('and all of them share one %s', (name) => {
    const lock = readFileSync(join(project.folder, 'node_modules/.package-lock.json'), 'utf8');
    const places = Object.keys(JSON.parse(lock).packages);
    expect(places).toContain('node_modules/@boardgame-core/table');
    expect(places).toContain('node_modules/@boardgame-core/client');
    const copies = places.filter((place) => place.endsWith(`node_modules/${name}`));
    expect(copies).toEqual([`node_modules/${name}`]);
  });
});

describe.each(published)('$name', (manifest) => {
  const bytes = () => new Uint8Array(readFileSync(tarballs.fileOf(manifest)));

  test('says what it is, and carries its licence and all that it lists', () => {
    const tarball = createPackageFromTarballData(bytes());
    const root = `/node_modules/${manifest.name}/`;
    const packed = JSON.parse(tarball.readFile(`${root}package.json`));
    expect(packed).toMatchObject({
      description: expect.any(String),
      keywords: expect.any(Array),
      license: 'MIT',
      engines: { node: expect.any(String) },
    });
    expect(packed).toHaveProperty('sideEffects');
    const names = tarball.listFiles().map((path) => path.slice(root.length).split('/')[0]);
    expect([...new Set(names)].sort()).toEqual(
      ['LICENSE', 'README.md', 'package.json', ...packed.files].sort(),
    );
  });

  test('passes publint', async () => {
    const { messages } = await publint({ pack: { tarball: bytes().buffer }, level: 'warning' });
    expect(messages).toEqual([]);
  });

  test('passes attw', async () => {
    const result = await checkPackage(createPackageFromTarballData(bytes()), {
      // A style sheet has no types to be wrong.
      excludeEntrypoints: [/\.css$/],
    });
    expect(result.types ? result.problems : 'no types').toEqual([]);
  });
});

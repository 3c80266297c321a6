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
});

describe.each(published)('$name', (manifest) => {
  const bytes = () => new Uint8Array(readFileSync(tarballs.fileOf(manifest)));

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

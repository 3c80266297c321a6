import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectToPlay, expectTypes } from './consumer';
import { Project } from './project';
import { checkout, type Manifest, withDependencies } from './tarballs';

test('the root package has the exports and outside dependencies of the meta package', () => {
  const root = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8')) as Manifest;
  const bundled = withDependencies(['boardgame-core']);
  const outside = bundled
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([, range]) => !range.startsWith('workspace:'));
  expect(root.dependencies).toEqual(Object.fromEntries(outside));
  expect(root.exports).toEqual(bundled.find(({ name }) => name === 'boardgame-core')!.exports);
});

describe('installed from a Git URL', () => {
  let repository: Project;
  let project: Project;

  beforeAll(async () => {
    [repository, project] = [new Project(), new Project()];
    // A repository of the files as they are now, so that what is not yet committed is tested too.
    const filter = (path: string) => !/^(node_modules|dist|\.git|\.turbo)$/.test(basename(path));
    cpSync(checkout, repository.folder, { recursive: true, filter });
    const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
    for (const step of ['init', 'add .', 'commit --no-verify --quiet --message=test']) {
      await repository.run('git', [...settings.flatMap((one) => ['-c', one]), ...step.split(' ')]);
    }
    await project.install([`boardgame-core@git+${pathToFileURL(repository.folder).href}`]);
  }, 480_000);
  afterAll(() => [repository, project].forEach((folder) => folder.remove()));

  test.each(['import', 'require'] as const)('it plays by %s', (how) => expectToPlay(project, how));

  test('it types a game', () => expectTypes(project));

  test.each(['LICENSE', 'packages/rng/THIRD-PARTY-NOTICES.txt'])('it carries %s', (file) => {
    expect(existsSync(join(project.folder, 'node_modules/boardgame-core', file))).toBe(true);
  });

  test('it brings none of the workspace or its tools', () => {
    const installed = readdirSync(join(project.folder, 'node_modules'));
    const named = installed.filter((name) => !name.startsWith('.'));
    expect(named).toEqual(['@preact', 'boardgame-core', 'immer']);
  });
});

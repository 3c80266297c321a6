import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compile } from '../src/compile';
import { examplesOf } from '../src/examples';
import { brokenLinks } from '../src/links';
import { findPages, readPage } from '../src/page';
import { writeProject, type Project } from '../src/project';
import { run } from '../src/run';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const pages = findPages(root).map((path) => readPage(root, path));
const examples = pages.flatMap(examplesOf);

let project: Project;
let faultsOf: ReturnType<typeof compile>;

beforeAll(() => {
  project = writeProject(examples);
  faultsOf = compile(project, examples);
});

afterAll(() => project.remove());

describe('examples compile', () => {
  for (const example of examples) {
    test(`${example.page}:${example.line}`, () => expect(faultsOf(example)).toEqual([]));
  }
});

describe.concurrent('examples run', () => {
  for (const example of examples.filter(({ run }) => run)) {
    test(`${example.page}:${example.line}`, async ({ expect }) => {
      const fault = await run(project, example);
      expect(fault, fault ?? '').toBeNull();
    });
  }
});

describe('links resolve', () => {
  for (const page of pages) test(page.path, () => expect(brokenLinks(root, page)).toEqual([]));
});

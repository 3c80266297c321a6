import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Example } from './examples';

/** A user's project, in a temporary folder, with a folder of examples for each page. */
export interface Project {
  folder: string;
  pathOf(example: Example): string;
  /** Turns each place in an example's file into that place on its page. */
  onPages(message: string): string;
  remove(): void;
}

export function writeProject(examples: Example[]): Project {
  // Outside the repository, whose tsconfig would lead imports to the sources and not the builds.
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'manual-')));
  const installed = fileURLToPath(new URL('../node_modules', import.meta.url));
  symlinkSync(installed, join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');

  const pathOf = ({ page, file }: Example): string => join(folder, page, file);
  for (const example of examples) {
    mkdirSync(dirname(pathOf(example)), { recursive: true });
    // Code keeps the line numbers that it has on its page.
    const padding = example.compile ? '\n'.repeat(example.line) : '';
    writeFileSync(pathOf(example), `${padding}${example.text}\n`);
  }

  return {
    folder,
    pathOf,
    onPages: (message) =>
      examples.reduce(
        (text, example) => text.replaceAll(`${pathOf(example)}:`, `${example.page}:`),
        message,
      ),
    remove: () => rmSync(folder, { recursive: true }),
  };
}

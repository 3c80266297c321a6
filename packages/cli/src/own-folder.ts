import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** Where this package is installed, for the files that it ships beside dist/. */
export function ownFolder(): string {
  return dirname(createRequire(import.meta.url).resolve('@boardgame-core/cli/package.json'));
}

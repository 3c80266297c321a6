import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The path of one of this package's built files, for tools that load code by path. */
export function ownFile(name: string): string {
  const manifest = createRequire(import.meta.url).resolve(
    '@boardgame-core/csv-loader/package.json',
  );
  return join(dirname(manifest), 'dist', name);
}

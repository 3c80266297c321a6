import type { Options } from 'tsup';

/** The build that every package shares: ESM, CJS and declarations for each entry point. */
export function library(
  entry: Record<string, string> = { index: 'src/index.ts' },
  overrides: Options = {},
): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    // Entry points of one package must share their classes and caches, in CJS too.
    splitting: true,
    // Rollup then writes the CJS. The default converter takes `this.#name = …` for a write to the
    // export `name`, and overwrites it.
    treeshake: true,
    clean: true,
    // This is also the only type check under each package's own settings, such as no Node globals.
    dts: { compilerOptions: { paths: {} } },
    ...overrides,
  };
}

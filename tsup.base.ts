import type { Options } from 'tsup';

/** For declarations. `npm run typecheck` checks the types; doing so here too costs half as much again. */
export const compilerOptions = { paths: {}, noCheck: true };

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
    dts: { compilerOptions },
    ...overrides,
  };
}

import { basename, join } from 'node:path';
import { csvLoader } from '@boardgame-core/csv-loader/esbuild';
import { build, type BuildOptions, type BuildResult, context, type Plugin } from 'esbuild';
import { describeMessage, ENGINE } from '../game/esbuild';
import { ownFolder } from '../own-folder';

/** One compilation of the page and the game. With errors, it has no files. */
export interface DevBuild {
  /** By name. A name holds a hash of the contents, so an unchanged file is not loaded again. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

const FOR_BROWSERS = {
  bundle: true,
  write: false,
  format: 'esm',
  target: 'es2022',
  logLevel: 'silent',
} satisfies BuildOptions;

/** Lends the game this command's copy of the engine, where its own folder has none. */
const engine: Plugin = {
  name: 'engine',
  setup(bundler) {
    bundler.onResolve({ filter: ENGINE }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData === engine) return undefined;
      for (const folder of [resolveDir, ownFolder()]) {
        const found = await bundler.resolve(path, { kind, resolveDir: folder, pluginData: engine });
        if (found.path) return { path: found.path, sideEffects: found.sideEffects };
      }
      return undefined;
    });
  },
};

/** The script that loads the rest. It is apart, so that it can show why the rest does not build. */
export async function buildLoader(): Promise<Uint8Array> {
  const entryPoints = [join(ownFolder(), 'dev-page', 'loader.ts')];
  return (await build({ ...FOR_BROWSERS, entryPoints })).outputFiles[0]!.contents;
}

/** Builds now and after each edit, with the compiler that `play` uses. Gives the way to stop. */
export async function watchGame(
  entry: string,
  onBuild: (build: DevBuild) => void,
): Promise<() => Promise<void>> {
  const report = ({ outputFiles = [], errors, warnings }: BuildResult): void =>
    onBuild({
      files: new Map(outputFiles.map(({ path, contents }) => [basename(path), contents])),
      errors: errors.map((message) => describeMessage(message, true)),
      warnings: warnings.map((message) => describeMessage(message, true)),
    });
  const reporter: Plugin = { name: 'report', setup: (bundler) => bundler.onEnd(report) };
  const watcher = await context({
    ...FOR_BROWSERS,
    entryPoints: { page: join(ownFolder(), 'dev-page', 'page.ts'), game: entry },
    entryNames: '[name]-[hash]',
    // The engine lands in a chunk that both share, so a new game can go into the running page.
    splitting: true,
    // Nothing is written. Paths in the source maps are counted from here.
    outdir: '.',
    sourcemap: 'linked',
    plugins: [engine, csvLoader(), reporter],
  });
  await watcher.watch();
  return () => watcher.dispose();
}

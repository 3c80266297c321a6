import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, extname, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { csvLoader } from '@boardgame-core/csv-loader/esbuild';
import { build, type BuildFailure, type Plugin } from 'esbuild';
import { printError } from '../output';
import { describeMessage, ENGINE } from './esbuild';

const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Leaves the engine out of the bundle, and takes this command's copy if the game has none. */
const engine: Plugin = {
  name: 'engine',
  setup(bundler) {
    bundler.onResolve({ filter: ENGINE }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData === engine) return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: engine });
      const required = kind === 'require-call';
      const file = found.path || ownCopy(path, required);
      // What is missing, or is mapped to sources by a tsconfig, is left to esbuild.
      if (!file || !/\.[cm]?js$/.test(file)) return undefined;
      return { path: required ? file : pathToFileURL(file).href, external: true };
    });
  },
};

function ownCopy(specifier: string, required: boolean): string | undefined {
  try {
    const file = createRequire(import.meta.url).resolve(specifier);
    // Every engine package has its ES module beside its CommonJS one.
    return required ? file : file.replace(/\.cjs$/, '.js');
  } catch {
    return undefined;
  }
}

const PLACE_NAMES = {
  'import.meta.url': '__placeUrl',
  'import.meta.filename': '__placeFile',
  'import.meta.dirname': '__placeFolder',
  __filename: '__placeFile',
  __dirname: '__placeFolder',
};

/** Lets each file go on knowing where it is, though the bundle runs from somewhere else. */
const places: Plugin = {
  name: 'places',
  setup(bundler) {
    bundler.onLoad({ filter: SCRIPT, namespace: 'file' }, async ({ path }) => {
      const text = await readFile(path, 'utf8');
      if (!Object.keys(PLACE_NAMES).some((name) => text.includes(name))) return undefined;
      const values = JSON.stringify([pathToFileURL(path).href, path, dirname(path)]);
      // On the first line, so that line numbers hold.
      const prefix = `const [__placeUrl, __placeFile, __placeFolder] = ${values};`;
      return { contents: prefix + text.replace(/^#!/, '//'), loader: 'default' };
    });
  },
};

/**
 * Bundles a game, with its tables, into the text of one ES module. Unlike a loader hook, this is
 * the same in CommonJS and ESM projects and on any thread, and it can be done again after an edit.
 */
export async function compileGame(file: string): Promise<string> {
  const name = relative('.', file);
  if (!SCRIPT.test(file)) {
    const hint = extname(file) === '.json' ? ' A save opens with --load.' : '';
    throw new Error(`${name} is not a game: expected a TypeScript or JavaScript file.${hint}`);
  }
  try {
    const { outputFiles, warnings } = await build({
      entryPoints: [file],
      // Nothing is written. Paths in the source map are counted from here.
      outfile: `${file}.mjs`,
      write: false,
      bundle: true,
      platform: 'node',
      format: 'esm',
      target: `node${process.versions.node}`,
      sourcemap: 'inline',
      sourceRoot: pathToFileURL(`${dirname(file)}/`).href,
      sourcesContent: false,
      logLevel: 'silent',
      define: PLACE_NAMES,
      banner: {
        js: `const require = (await import('node:module')).createRequire(${JSON.stringify(file)});`,
      },
      plugins: [engine, places, csvLoader()],
    });
    for (const warning of warnings) printError(`Warning: ${describeMessage(warning)}`);
    return outputFiles[0]!.text;
  } catch (error) {
    const { errors, warnings } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    const notes = (warnings ?? []).map((warning) => `Warning: ${describeMessage(warning)}`);
    const lines = [`Cannot load ${name}:`, ...errors.map((one) => describeMessage(one)), ...notes];
    throw new Error(lines.join('\n'), { cause: error });
  }
}

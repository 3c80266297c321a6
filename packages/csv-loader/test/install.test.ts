import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { createProject, printed } from './project';

const require = createRequire(import.meta.url);
const packages = fileURLToPath(new URL('../..', import.meta.url));
const pnpm = join(packages, '../node_modules/pnpm/bin/pnpm.cjs');

// The bundlers come from the checkout; everything under test comes from the tarballs.
const build = `
  const { rspack } = require(${JSON.stringify(require.resolve('@rspack/core'))});
  const { rollup } = require(${JSON.stringify(require.resolve('rollup'))});
  const esbuild = require(${JSON.stringify(require.resolve('esbuild'))});
  const pack = (filename, config) => new Promise((resolve, reject) =>
    rspack({ mode: 'production', entry: './main.js', output: { filename }, ...config }, (error, stats) =>
      error || stats.hasErrors() ? reject(error ?? stats.toString()) : resolve()));

  (async () => {
    const rules = [{ test: /\\.schema\\.csv$/, use: 'inline-schema/csv-loader' }];
    await pack('rule.js', { module: { rules } });
    await pack('plugin.js', { plugins: [require('@boardgame-core/csv-loader/rspack').csvLoader()] });

    const { default: csv } = await import('inline-schema/csv-loader/rollup');
    await (await rollup({ input: 'main.js', plugins: [csv()] })).write({ file: 'dist/rollup.js' });

    const plugins = [require('inline-schema/csv-loader/esbuild').csvLoader()];
    await esbuild.build({ entryPoints: ['main.js'], bundle: true, outfile: 'dist/esbuild.js', plugins });
  })();
`;

test(
  'installed tarballs build through inline-schema/csv-loader',
  { timeout: 180_000 },
  async () => {
    const { root, path, run, node } = createProject({ 'build.cjs': build });
    const install = async (name: string) => {
      const tarball = path(`${name}.tgz`);
      await node(pnpm, '--dir', join(packages, name), 'pack', '--out', tarball);
      await run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', tarball);
    };

    await install('inline-schema');
    const installed = readdirSync(join(root, 'node_modules')).filter((name) => name[0] !== '.');
    expect(installed).toEqual(['inline-schema']);

    await install('csv-loader');
    await node('build.cjs');
    for (const output of ['rule', 'plugin', 'rollup', 'esbuild']) {
      expect(await node(`dist/${output}.js`), output).toBe(printed);
    }
    expect(await node('--import', '@boardgame-core/csv-loader/register', 'main.js')).toBe(printed);
  },
);

// Bundles the page of `boardgame serve`, with the licences of the libraries that end up in it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const NOTICES = 'THIRD-PARTY-NOTICES.txt';

const { metafile } = await build({
  entryPoints: ['main.tsx', 'page.css'].map((file) => ({
    in: `src/serve/page/${file}`,
    out: 'page',
  })),
  outdir: 'dist/serve',
  bundle: true,
  minify: true,
  format: 'esm',
  banner: { js: `/*! For the libraries in here, see ${NOTICES} in @boardgame-core/cli */` },
  logLevel: 'warning',
  metafile: true,
});

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  if (!file) throw new Error(`${name} is bundled into the page, but has no licence file.`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

const folders = Object.values(metafile.outputs)
  .flatMap(({ inputs }) => Object.entries(inputs))
  .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
  .flatMap(([path]) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
const notices = [...new Set(folders)].map(notice).sort();
writeFileSync(`dist/serve/${NOTICES}`, notices.join(`\n${'-'.repeat(80)}\n\n`));

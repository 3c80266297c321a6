// Compares each built package's public declarations with its record in api/. `--write` updates it.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { describePackage } from './declarations.js';
import { packages, report } from './workspace.js';

const write = process.argv.includes('--write');

const entriesOf = ({ folder, name, exports }) =>
  Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => ({
      specifier: name + path.slice(1),
      file: `packages/${folder}${target.import.types.slice(1)}`,
    }));

const entries = packages.flatMap(entriesOf);
const files = entries.map(({ file }) => file);
const unbuilt = files.find((file) => !existsSync(file));
if (unbuilt) throw new Error(`${unbuilt} is missing. Run "npm run build" first.`);
const program = ts.createProgram(files, {
  module: ts.ModuleKind.Preserve,
  types: ['node'],
  // The workspace does not link inline-schema's optional peer.
  paths: Object.fromEntries(entries.map(({ specifier, file }) => [specifier, [resolve(file)]])),
});

function difference(recorded, built) {
  const [before, after] = [recorded, built].map((text) => text.split('\n'));
  const line = after.findIndex((text, index) => text !== before[index]);
  const at = line < 0 ? after.length : line;
  return `line ${at + 1}\n  recorded: ${before[at] ?? ''}\n  built:    ${after[at] ?? ''}`;
}

const faults = [];
const changes = [];
mkdirSync('api', { recursive: true });
for (const manifest of packages) {
  const path = `api/${manifest.folder}.txt`;
  const { text, untyped } = describePackage(program, manifest.folder, entriesOf(manifest));
  for (const name of untyped) faults.push(`${manifest.name}: ${name} has "any" in its type.`);
  const recorded = existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '';
  if (write) writeFileSync(path, text);
  else if (recorded !== text) changes.push(`${path} differs at ${difference(recorded, text)}`);
}
for (const file of readdirSync('api')) {
  if (packages.some(({ folder }) => file === `${folder}.txt`)) continue;
  if (write) rmSync(`api/${file}`);
  else changes.push(`api/${file} belongs to no package.`);
}
if (changes.length > 0) changes.push('If that is meant, run "npm run api" and add a changeset.');
report([...faults, ...changes]);

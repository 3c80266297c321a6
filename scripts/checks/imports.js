// Fails on an import that layers.js does not allow, on a deep import, and on a cycle.
import { isBuiltin } from 'node:module';
import { cyclesIn, importsOf, scriptsIn } from './import-graph.js';
import { deepImports, layers } from './layers.js';
import { packages, report, splitSpecifier } from './workspace.js';

const files = ['packages', 'apps'].flatMap(scriptsIn);
const graph = new Map(files.map((file) => [file, importsOf(file)]));
const ownerOf = (path) => /^(packages|apps)\/[^/]+/.exec(path)?.[0];
const isShipped = (file) => /^packages\/[^/]+\/(?!test\/)[^/]+\//.test(file);

/** The files that are loaded whenever this one is. */
const loadedBy = (file) =>
  (graph.get(file) ?? []).flatMap(({ kind, path }) => (kind === 'static' && path) || []);

const loadedAtStart = new Set(
  files.filter((file) => /^[^/]+\/[^/]+\/src\/(index|bin)\./.test(file)),
);
for (const file of loadedAtStart) for (const other of loadedBy(file)) loadedAtStart.add(other);

function objection(file, { specifier, kind, path }) {
  if (path) {
    if (ownerOf(path) === ownerOf(file) || deepImports[file] === path) return false;
    // Tests and configs may share what is not shipped.
    return (isShipped(file) || isShipped(path)) && 'reaches out of its own package';
  }
  const { name, entry } = splitSpecifier(specifier);
  const target = packages.find((manifest) => manifest.name === name);
  if (target && !target.exports[entry]) return `is no entry point of ${name}`;
  if (!isShipped(file)) return false;

  const folder = file.split('/')[1];
  const isIn = (part) => file.startsWith(`packages/${folder}/${part}`);
  const { uses = [], types = [], lazy = [], node = [], shims = {} } = layers[folder] ?? {};
  if (isBuiltin(specifier)) return !node.some(isIn) && 'does not exist in a browser';
  const key = target?.folder ?? name;
  if (uses.includes(key) || (Object.hasOwn(shims, key) && isIn(shims[key]))) return false;
  if (types.includes(key)) return kind !== 'type' && 'is allowed only with "import type"';
  if (!lazy.includes(key)) return 'is not allowed by scripts/checks/layers.js';
  return kind === 'static' && loadedAtStart.has(file) && 'must load only when it is asked for';
}

const folders = packages.map(({ folder }) => folder);
const allowedFor = (folder) => {
  const { uses = [], types = [], lazy = [] } = layers[folder] ?? {};
  return [...uses, ...types, ...lazy];
};

report([
  ...folders.flatMap((folder) =>
    layers[folder] ? [] : `packages/${folder} has no line in scripts/checks/layers.js`,
  ),
  ...files.flatMap((file) =>
    graph.get(file).flatMap((one) => {
      const reason = objection(file, one);
      return reason ? `${file}: "${one.specifier}" ${reason}` : [];
    }),
  ),
  ...[...cyclesIn(folders, allowedFor), ...cyclesIn(files, loadedBy)].map((way) => `Cycle: ${way}`),
]);

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

/** The published packages. Every path in the checks counts from the root, with forward slashes. */
export const packages = readdirSync('packages')
  .filter((folder) => existsSync(`packages/${folder}/package.json`))
  .map((folder) => ({
    folder,
    ...JSON.parse(readFileSync(`packages/${folder}/package.json`, 'utf8')),
  }));

/** `@scope/name/sub` is the package `@scope/name`, and its entry point `./sub`. */
export function splitSpecifier(specifier) {
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(specifier);
  return { name, entry: `.${specifier.slice(name.length)}` };
}

export function report(faults) {
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) process.exitCode = 1;
}

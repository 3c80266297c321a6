import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Project } from './project';

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  dependencies?: Record<string, string>;
  exports?: unknown;
}

export const checkout = fileURLToPath(new URL('../../../..', import.meta.url));

/** The manifest of every package that is published. */
export const published = readdirSync(join(checkout, 'packages'))
  .map((folder) => join(checkout, 'packages', folder, 'package.json'))
  .filter((file) => existsSync(file))
  .map((file) => JSON.parse(readFileSync(file, 'utf8')) as Manifest)
  .filter((manifest) => !manifest.private);

/** These packages, and all of the workspace that they depend on. */
export function withDependencies(names: string[]) {
  const needed = new Set(names);
  for (const name of needed) {
    const { dependencies = {} } = published.find((manifest) => manifest.name === name)!;
    for (const [other, range] of Object.entries(dependencies)) {
      if (range.startsWith('workspace:')) needed.add(other);
    }
  }
  return published.filter(({ name }) => needed.has(name));
}

/** Packs built packages, by default all. Call `remove` afterwards, which also removes the projects. */
export async function packTarballs(names = published.map(({ name }) => name)) {
  const store = new Project();
  const projects = [store];
  const pnpm = join(checkout, 'node_modules/pnpm/bin/pnpm.cjs');
  const filters = withDependencies(names).map(({ name }) => `--filter=${name}`);
  const pack = ['--dir', checkout, ...filters, 'pack', '--pack-destination', store.folder];
  await store.run(process.execPath, [pnpm, ...pack]);

  const fileOf = ({ name, version }: Manifest) =>
    join(store.folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);

  /** What `npm install` needs to be given, in one command, to install these packages. */
  const filesFor = (wanted: string[]) => withDependencies(wanted).map(fileOf);

  return {
    fileOf,
    filesFor,
    /** A new project with these packages installed. */
    install(wanted: string[]) {
      const project = new Project();
      projects.push(project);
      return project.install(filesFor(wanted));
    },
    remove: () => projects.forEach((project) => project.remove()),
  };
}

export type Tarballs = Awaited<ReturnType<typeof packTarballs>>;

// `npm install boardgame-core@git+…` runs this, then installs the root package.
import { existsSync, readdirSync, statSync } from 'node:fs';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** npm runs this twice in a row: after it installs the tools, and before it packs. */
function isBundled() {
  const bundledAt = changedAt('dist/index.d.ts');
  const files = readdirSync('packages', { recursive: true });
  return files.every((file) => changedAt(`packages/${file}`) < bundledAt);
}

// pnpm runs it too, after each install of the workspace, where nothing uses the bundle.
if (!existsSync('node_modules/.pnpm') && !isBundled()) {
  const { build } = await import('tsup');
  await build({ config: 'tsup.git.ts' });
}

// `npm install boardgame-core@git+…` runs this, then installs the root package.
import { existsSync } from 'node:fs';

// pnpm runs it too, after each install of the workspace, where nothing uses the bundle.
if (!existsSync('node_modules/.pnpm')) {
  const { build } = await import('tsup');
  await build({ config: 'tsup.git.ts' });
}

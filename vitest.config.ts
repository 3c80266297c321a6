import { existsSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

// Only the tests that import a table need this to be built.
const loader = new URL('packages/csv-loader/dist/vite.js', import.meta.url);
const tables = existsSync(loader)
  ? ((await import(loader.href)) as typeof import('@boardgame-core/csv-loader/vite')).csvLoader()
  : null;

export default defineConfig({
  plugins: [tables],
  resolve: { tsconfigPaths: true },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.{ts,tsx}'],
    exclude: ['**/node_modules/**', '**/test/fixtures/**'],
    // The default leaves a core idle, which on a small machine is half of it.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    typecheck: {
      include: ['packages/*/test/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
});

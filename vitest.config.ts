import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.{ts,tsx}'],
    exclude: ['**/node_modules/**', '**/test/fixtures/**'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    typecheck: {
      include: ['packages/*/test/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
});

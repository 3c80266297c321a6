import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type InlineConfig, preview } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, eventually } from '../../../test-support/browser';

const root = join(import.meta.dirname, 'examples');

it('the manual shows exactly the examples that are run here', () => {
  const manual = readFileSync(join(root, '../../../../docs/interfaces.md'), 'utf8');
  const shown = [...manual.matchAll(/^```tsx(?: no-run)?\n(.*?)^```/gms)].map(([, code]) => code);
  const files = ['table.tsx', 'preact.tsx', 'react.tsx'];
  expect(shown).toEqual(files.map((file) => readFileSync(join(root, file), 'utf8')));
});

describeInBrowser("the manual's examples", (openPage) => {
  it('play, from the built packages', async () => {
    const outDir = mkdtempSync(join(tmpdir(), 'examples-'));
    onTestFinished(() => rmSync(outDir, { recursive: true }));
    const config: InlineConfig = {
      configFile: false,
      root,
      logLevel: 'error',
      build: { outDir, minify: false },
      preview: { host: '127.0.0.1', port: 0 },
    };
    await build(config);
    const site = await preview(config);
    onTestFinished(() => site.close());
    const page = await openPage(site.resolvedUrls!.local[0]!);

    const react = page.locator('#react button');
    await page.locator('#preact').getByText('play X 1 1').click();
    await eventually(() => react.nth(4).textContent()).toBe('X');
    await react.nth(4).click();
    await page.locator('#react').getByText('That cell is occupied.').waitFor();
    await react.nth(0).click();
    await eventually(() => page.locator('#preact pre').textContent()).toContain('0 O . .');

    await page.locator('#table').getByText('play X 0 0').click();
    await page
      .locator('#table')
      .getByRole('img', { name: /^O, at/ })
      .waitFor();
  });
});

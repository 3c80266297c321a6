import { expect, test } from 'vitest';
import { sandbox } from './sandbox';

test.each(['tic-tac-toe', 'boop', 'orchard --option players=4'])(
  'finds nothing in %s',
  async (game) => {
    const { code, out } = await sandbox().boardgame(`check ${game} --games 8`);
    expect(out).toMatch(/^No problems in 8 games \(\d+ moves\)\.\n$/);
    expect(code).toBe(0);
  },
);

test('a problem comes with a command that shows it', async () => {
  const { boardgame } = sandbox({
    'bug.ts': `
import { createGameCommandRegistry } from 'boardgame-core';
export const { registry } = createGameCommandRegistry().add('setup', async function () {
  await this.prompt('go');
  if ((await this.prompt('take <n:1..3>')).params[0] === 3) throw new Error('Three is a crowd');
});
export const createInitialState = () => ({});`,
  });
  const { code, out } = await boardgame('check bug.ts');
  expect(out).toMatch(
    /^throw, after 2 inputs: The input "take 3" threw: Three is a crowd .*bug\.ts:5/,
  );
  expect(code).toBe(1);

  const replay = await boardgame(/boardgame (replay .*)/.exec(out)![1]!);
  expect(replay.out).toContain('1. > go');
  expect(replay.err).toMatch(/input 2 of 2, "take 3": Three is a crowd/);
});

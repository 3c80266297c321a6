import { expect, test } from 'vitest';
import { sandbox } from './sandbox';

test.each([
  ['', /play +Play a game/],
  ['--version', /^\d+\.\d+\.\d+/],
  ['play --help', /Usage: boardgame play \[game\][^]*--seed <seed>/],
  ['help replay', /Usage: boardgame replay <file>/],
])('"boardgame %s" informs', async (args, text) => {
  expect(await sandbox().boardgame(args)).toEqual({
    code: 0,
    out: expect.stringMatching(text),
    err: '',
  });
});

test.each([
  ['paly', 'Did you mean "play"?'],
  ['constructor', 'Unknown command'],
  ['play bop', 'Did you mean "boop"?'],
  ['play ./missing.ts', 'There is no file ./missing.ts'],
  ['play boop extra', 'Unexpected argument "extra"'],
  ['play boop --sed 1', 'Did you mean "--seed"?'],
  ['play boop --seed --bot white=random', 'Expected a value: --seed <seed>'],
  ['play boop --seed 1 --seed 2', 'more than once'],
  ['play boop --option size=4', 'takes no --option'],
  ['play orchard --option players', 'Expected --option <name=value>'],
  ['play orchard --option players=9', 'players'],
  ['play orchard --option __proto__.players=2', 'Unknown option "__proto__"'],
  ['play boop --bot red=mcts', 'The seats are: white, black'],
  ['play boop --bot white=mtcs', 'Did you mean "mcts"?'],
  ['play --load a.json --seed 1', 'its own seed'],
  ['play', 'Expected a game'],
  ['replay', 'Expected <file>'],
  ['replay a.json --quiet=yes', 'takes no value'],
])('"boardgame %s" is a usage error', async (args, reason) => {
  const { code, err } = await sandbox().boardgame(args);
  expect(err).toContain(reason);
  expect(code).toBe(2);
});

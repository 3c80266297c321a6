import { expect, test } from 'vitest';
import { sandbox } from './sandbox';

test('finds a sample by the name in the save, and shows each step', async () => {
  const { boardgame } = sandbox();
  await boardgame('play boop --save s.json', ['play white 0 0 kitten', 'play black 1 1 kitten']);
  const { code, out } = await boardgame('replay s.json');
  expect(out).toMatch(
    /^Set-up[^]*1\. white> play white 0 0[^]*2\. black>.*\n.*\n\* push.*off=true/,
  );
  expect(out).toMatch(/Replayed 2 inputs\.\nThe match is waiting on white\.\n$/);
  expect(code).toBe(0);
});

test('names the first input that changed rules fail on, and why', async () => {
  const { boardgame, read, write } = sandbox();
  await boardgame('play nim.ts --save s.json', ['take 1', 'take 3', 'take 1']);
  expect(await boardgame('replay s.json')).toMatchObject({
    code: 2,
    err: expect.stringContaining('--game'),
  });
  expect((await boardgame('replay s.json --game nim.ts --quiet')).out).toBe(
    'Replayed 3 inputs.\nGame over: a wins. Scores: a 1, b 0.\n',
  );
  write('nim.ts', read('nim.ts').replace('1..3', '1..2'));
  for (const args of ['replay s.json --game nim.ts', 'play nim.ts --load s.json']) {
    const { code, err } = await boardgame(args);
    expect(err).toMatch(/input 2 of 3, "take 3" by b: .*count/);
    expect(code).toBe(1);
  }
});

test('shows what a spectator saw, or one seat', async () => {
  const { boardgame } = sandbox();
  await boardgame('play secret.ts --save s.json');
  const seen = async (args: string) =>
    (await boardgame(`replay s.json --game secret.ts ${args}`)).out.match(/whisper.*|You see.*/g);
  expect(await seen('')).toEqual(['You see nothing']);
  expect(await seen('--as b')).toEqual(['whisper for b', 'You see banana']);
});

test.each([
  ['{"type":"boardgame-core/save","for', 'cut short'],
  ['null', 'not a save'],
  ['{"type":"boardgame-core/save","format":99}', 'newer'],
])('refuses the file %s', async (text, reason) => {
  const { code, err } = await sandbox({ 's.json': text }).boardgame('replay s.json');
  expect(err).toContain(reason);
  expect(code).toBe(1);
});

import { expect, test } from 'vitest';
import { sandbox } from './sandbox';

/** The first seat calls a coin, and wins if it says the hostile word or gets lucky. */
const coin = `
import { createGameCommandRegistry } from 'boardgame-core';
const game = createGameCommandRegistry<{ won: boolean | null }>();
const HOSTILE = '</title><script>alert(1)</script>';
game.add('setup', async function () {
  const choices = () => ['call heads', 'call ' + HOSTILE];
  const { params } = await this.prompt('call <side>', null, { player: '<b>', choices });
  this.context.produce((state) => (state.won = params[0] === HOSTILE || this.rng.nextInt(2) === 0));
});
export const { registry } = game;
export const createInitialState = () => ({ won: null });
export const players = () => ['<b>', '__proto__'];
export const outcome = ({ won }) => (won === null ? null : { '<b>': +won, ['__proto__']: +!won });
`;

test('reports the rates that a game is known to have, with names as text', async () => {
  const { boardgame, read } = sandbox({ 'coin.ts': coin });
  const { code, out } = await boardgame('playtest coin.ts --games 2000 --seed 1 --json r.json');
  expect(out).toContain('<b> won more than an even share and __proto__ won less');
  expect(code).toBe(0);

  const { games, seats, choices, length } = JSON.parse(read('r.json'));
  expect([games, length.histogram, seats[0].wins + seats[1].wins]).toEqual([
    2000,
    [[1, 2000]],
    2000,
  ]);
  for (const [{ winRate }, truth] of [
    [seats[0], 0.75],
    [choices[0], 1],
    [choices[1], 0.5],
  ]) {
    expect(winRate.low).toBeLessThan(truth);
    expect(winRate.high).toBeGreaterThan(truth - 1e-9);
    expect(winRate.high - winRate.low).toBeLessThan(0.07);
  }
  const page = read('playtest.html');
  expect(page).toContain('call &#60;/title&#62;&#60;script&#62;');
  expect(page).not.toMatch(/<script|<link|src=|url\(/);
});

test('one seed gives one report on any number of workers', async () => {
  const { boardgame, read } = sandbox();
  for (const workers of [1, 3]) {
    const files = `--json ${workers}.json --html ${workers}.html`;
    await boardgame(
      `playtest tic-tac-toe --games 60 --seed s --bots X=mcts:50 --workers ${workers} ${files}`,
    );
  }
  expect(read('3.json')).toBe(read('1.json'));
  expect(read('3.html')).toBe(read('1.html'));
  const [x, o] = JSON.parse(read('1.json')).seats;
  expect([x.bot, o.bot]).toEqual(['mcts:50', 'random']);
  expect(x.winRate.low).toBeGreaterThan(0.7);
});

test('takes the options of the game', async () => {
  const { boardgame } = sandbox();
  const { out } = await boardgame('playtest orchard --games 20 --option players=4');
  expect(out).toMatch(/p4 \(random\)[^]*pick apple/);
});

test.each([
  ['boop --bots mcts,random,mcts', 2, /one for each of white, black, but got 3/],
  ['boop --bots whte=mcts', 2, /Did you mean "white"/],
  ['boop --games 1e3', 2, /--games to be a whole number/],
  ['boop --html nim.ts', 1, /something other than a report/],
  ['broken.ts', 1, /Game 0, with seed \d+, failed: Bang/],
])('playtest %s is refused', async (args, exit, reason) => {
  const { boardgame } = sandbox({
    'broken.ts': coin.replace('const choices', 'throw new Error("Bang"); $&'),
  });
  const { code, err } = await boardgame(`playtest ${args}`);
  expect(err).toMatch(reason);
  expect(code).toBe(exit);
});

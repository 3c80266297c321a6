import { loadGameHost } from '@boardgame-core/game-host';
import { describe, expect, test } from 'vitest';
import { gameOf, market, picture, started } from './games';

const macrotask = () => new Promise((resolve) => setTimeout(resolve));

describe.each([true, false])('simultaneous turns (this.all: %s)', (counted) => {
  const game = market({ counted, rounds: 1 });

  test.each(['abc', 'cba', 'bac'])('racing inputs all count, in the order %s', async (order) => {
    const host = await started(game);
    expect(await Promise.all([...order].map((player) => host.submit('buy 1', player)))).toEqual([
      null,
      null,
      null,
    ]);
    const eager = await started(game);
    expect([...order].map((player) => eager.onInput('buy 1', player))).toEqual([null, null, null]);
    expect(eager.onInput('buy 2', order[2])).toMatch(/not settled/);
    expect(await eager.submit('buy 1', 'a')).toBe('The game is over.');
    expect(picture(eager)).toEqual(picture(host));
    expect(host.inputs().map(({ player }) => player)).toEqual([...order]);
  });

  test('an input with no player is an error while several could be meant', async () => {
    const host = await started(game);
    expect(host.prompts.value.map(({ player }) => player)).toEqual(['a', 'b', 'c']);
    expect(await host.submit('buy 1')).toBe(
      'Say which player is meant: prompts are open for a, b, c.',
    );
    expect(() => host.legalMoves()).toThrow(/which player/);
    await host.submit('ask', 'a');
    expect(await host.submit('give a true')).toBeNull();
    expect(host.inputs(1)).toMatchObject([{ player: 'b' }]);
  });

  test("another player's choice in a nested command saves and loads", async () => {
    const host = await started(game);
    await host.submit('ask', 'a');
    const loaded = await loadGameHost(game, host.save());
    expect(loaded.seat('b').prompt.value?.moves).toEqual([
      'buy 0',
      'buy 1',
      'buy 2',
      'ask',
      'give a true',
      'give a false',
    ]);
    expect(loaded.seat('a').prompt.value).toBeNull();
    await loaded.submit('give a true', 'b');
    expect(loaded.state.value.coins.a).toBe(1);
  });
});

test('this.all nests, and gives results in branch order', async () => {
  const host = await started(
    gameOf<{ got: unknown }>({ got: null }, async function () {
      const ask = (player: string) => async () =>
        (await this.prompt('say <n:int>', null, player)).params[0];
      const got = await this.all([
        () => this.all([ask('a'), ask('b')]),
        ask('c'),
        () => this.all([]),
        () => 0,
      ]);
      this.context.produce((state) => (state.got = got));
    }),
  );
  for (const [n, player] of [...'cba'].entries()) await host.submit(`say ${n}`, player);
  expect(host.state.value.got).toEqual([[2, 1], 0, [], 0]);
});

test('an accepted onInput that an earlier one spoils is reported', async () => {
  const host = await started(
    gameOf({ taken: false }, (_, { all, prompt, context }) =>
      all(
        ['a', 'b'].map((player) => async () => {
          await prompt('grab', () => (context.value.taken ? 'Gone' : null), player);
          context.produce((state) => (state.taken = true));
        }),
      ),
    ),
  );
  expect([host.onInput('grab', 'a'), host.onInput('grab', 'b')]).toEqual([null, null]);
  await macrotask();
  expect([host.error.value, host.activePromptPlayer.value]).toEqual([
    '"grab" came too late: Gone',
    'b',
  ]);
});

test.each([3, 200])(
  'a Promise.all branch that takes %i ticks to prompt plays and replays',
  async (ticks) => {
    const game = gameOf<{ log: number[] }>({ log: [] }, async function () {
      const branch = async (player: string, delay: number) => {
        for (let tick = 0; tick < delay; tick++) await Promise.resolve();
        this.context.produce((state) => state.log.push(this.rng.nextInt(100)));
        await this.prompt('go', null, player);
        this.context.produce((state) => state.log.push(delay));
      };
      for (;;) await Promise.all([branch('a', 0), branch('b', ticks)]);
    });
    const host = await started(game);
    if (ticks > 16) await macrotask().then(macrotask);
    for (const player of 'abba') expect(await host.submit('go', player)).toBeNull();
    expect(picture(await loadGameHost(game, host.save()))).toEqual(picture(host));
    expect([await host.undo(), host.activePromptPlayer.value]).toEqual([true, 'a']);
  },
);

test('handlers can hear of and cancel their own prompts', async () => {
  const host = await started(
    gameOf({}, async function () {
      const open: { cancel: () => void }[] = [];
      this.on('prompt', (prompt) => open.push(prompt));
      await Promise.any([this.prompt('buzz', null, 'a'), this.prompt('buzz', null, 'b')]);
      for (const prompt of open) prompt.cancel();
      await this.prompt('answer');
    }),
  );
  await host.submit('buzz', 'b');
  expect(host.legalMoves()).toEqual(['answer']);
});

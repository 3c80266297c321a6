import { attachBot, type Bot, mctsBot, randomBot, simulate } from '@boardgame-core/bots';
import { startGame } from '@boardgame-core/game-host/testing';
import { describe, expect, test, vi } from 'vitest';
import { gameOf, guessing, race, showdown, started } from './games';

const seeds = Array.from({ length: 30 }, (_, seed) => seed);

describe('fairness', () => {
  test.each(['chance', 'player'] as const)(
    'the move is the same whatever %s has hidden',
    async (hider) => {
      const game = guessing(hider);
      for (const seed of [1, 2, 3]) {
        const guesses = new Set();
        for (let secret = 0; secret < 10; secret++) {
          const host = await startGame(game, { dice: [secret + 1], seed: secret });
          if (hider === 'player') await host.submit(`hide ${secret}`);
          expect(host.state.value.secret).toBe(secret);
          guesses.add(await mctsBot({ iterations: 100, seed }).choose(host, 'seeker'));
        }
        expect(guesses.size).toBe(1);
      }
    },
  );

  test("sharing the match's seed tells a bot nothing", async () => {
    const game = guessing('chance');
    let hits = 0;
    for (const seed of seeds) {
      const host = await started(game, seed);
      const guess = await mctsBot({ iterations: 50, seed }).choose(host, 'seeker');
      if (guess === `guess ${host.state.value.secret}`) hits++;
    }
    expect(hits).toBeLessThan(9);
  });

  test.each([true, false])(
    "the move is the same whatever another's pending pick is (this.all: %s)",
    async (counted) => {
      const game = showdown((a, b) => (a === b ? 1 : -1), counted);
      for (const seed of [1, 2, 3]) {
        const moves = new Set();
        for (const pick of [null, 0, 1, 2]) {
          const host = await started(game);
          if (pick !== null) await host.submit(`show ${pick}`, 'b');
          moves.add(await mctsBot({ iterations: 100, seed }).choose(host, 'a'));
        }
        expect(moves.size).toBe(1);
      }
    },
  );

  test('a view with no determinize is refused, saying why', async () => {
    const host = await started(guessing('chance', { determinize: undefined }));
    await expect(mctsBot().choose(host, 'seeker')).rejects.toThrow(/view but no determinize/);
  });
});

describe('play', () => {
  test.each([false, true])(
    'finds the winning line, and leaves the host alone (stale reads: %s)',
    async (stale) => {
      const host = await started(race({ stale }));
      const [save, state, prompts] = [host.save(), host.state.value, host.prompts.value];
      expect(await mctsBot({ iterations: 1000, seed: 1 }).choose(host, 'a')).toBe('add 1');
      expect(host.save()).toEqual(save);
      expect(host.state.value).toBe(state);
      expect(host.prompts.value).toBe(prompts);
    },
  );

  test('does not expect a simultaneous opponent to see its pick', async () => {
    // 0 is a safe draw. The others win unless matched: good odds, but a sure loss if b could look.
    const game = showdown((a, b) => (a === 0 ? 0 : a === b ? -1 : 1), true, 4);
    for (const seed of seeds.slice(0, 10)) {
      const pick = await mctsBot({ iterations: 1000, seed }).choose(await started(game), 'a');
      expect(pick).not.toBe('show 0');
    }
  });

  test('wins more than its share of three-player games', async () => {
    const players = ['a', 'b', 'c'];
    let wins = 0;
    for (const seat of players) {
      const bots = { [seat]: mctsBot({ iterations: 100 }) };
      wins += (await simulate(race({ players }), { games: 50, seed: 1, bots })).seats[seat]!.wins;
    }
    // Random play would win 50 of the 150.
    expect(wins).toBeGreaterThan(65);
  });

  test('plays a solo game of chance for the best expected score', async () => {
    const game = gameOf<{ score: number | null }>(
      { score: null },
      async function () {
        const { params } = await this.prompt('roll <die:2..8>');
        this.context.produce(
          (state) =>
            (state.score = params[0] === 5 ? 10 + this.rng.nextInt(5) : this.rng.nextInt(12)),
        );
      },
      { outcome: ({ score }) => (score === null ? null : { me: score }) },
    );
    expect(await mctsBot({ iterations: 500, seed: 1 }).choose(await started(game), 'me')).toBe(
      'roll 5',
    );
  });

  test('caps the playouts of an endless game, and scores them by the evaluation', async () => {
    const game = gameOf({ a: 0, b: 0 }, async function () {
      for (;;) {
        for (const player of ['a', 'b'] as const) {
          const { params } = await this.prompt('gain <n:0..3>', null, player);
          this.context.produce((state) => (state[player] += params[0]));
        }
      }
    });
    const host = await started(game);
    const bot = mctsBot({
      iterations: 300,
      maxDepth: 1,
      seed: 1,
      evaluate: (state: { a: number; b: number }) => state,
    });
    expect(await bot.choose(host, 'a')).toBe('gain 3');
    await expect(mctsBot().choose(host, 'a')).rejects.toThrow(/no outcome/);
  });

  test('stops thinking once the best move is proven', async () => {
    expect(await mctsBot({ timeMs: 3_000_000 }).choose(await started(race()), 'a')).toBe('add 1');
  });

  test.each(['before', 'after'])(
    'takes no lucky win for proven, with the roll %s the move',
    async (when) => {
      const game = gameOf<{ won: boolean | null }>(
        { won: null },
        async function () {
          const early = when === 'before' ? this.rng.nextInt(10) : null;
          const { params } = await this.prompt('bet <odds:1..3>', null, 'a');
          const roll = early ?? this.rng.nextInt(10);
          this.context.produce((state) => (state.won = roll < (params[0] === 2 ? 9 : 4)));
        },
        { outcome: ({ won }) => (won === null ? null : { a: Number(won), b: Number(!won) }) },
      );
      for (const seed of seeds.slice(0, 10)) {
        expect(await mctsBot({ iterations: 200, seed }).choose(await started(game), 'a')).toBe(
          'bet 2',
        );
      }
    },
  );

  test('shuns a move that makes the rules throw', async () => {
    const game = gameOf(
      { done: false },
      async function () {
        if ((await this.prompt(['crash', 'go'], null, 'a')).name === 'crash')
          throw new Error('Bang');
        this.context.produce((state) => (state.done = true));
      },
      { outcome: ({ done }) => (done ? { a: 1 } : null) },
    );
    expect(await mctsBot({ iterations: 50, seed: 1 }).choose(await started(game), 'a')).toBe('go');
  });
});

describe('budgets', () => {
  test('a long search lets timers run, and stops when aborted', async () => {
    const abort = new AbortController();
    const thinking = mctsBot({ timeMs: 3_000_000 }).choose(
      await started(guessing('chance')),
      'seeker',
      {
        signal: abort.signal,
      },
    );
    setTimeout(() => abort.abort(new Error('Enough')), 50);
    await expect(thinking).rejects.toThrow('Enough');
  });

  test('a time budget gives a legal move', async () => {
    expect(await mctsBot({ timeMs: 5 }).choose(await started(race()), 'a')).toMatch(/^add [12]$/);
  });

  test('bad budgets and a seat with nothing to answer are refused', async () => {
    expect(() => mctsBot({ iterations: 0 })).toThrow(/iterations to be a whole number from 1/);
    expect(() => mctsBot({ timeMs: NaN })).toThrow(/timeMs/);
    for (const bot of [mctsBot(), randomBot()]) {
      await expect(bot.choose(await started(race()), 'b')).rejects.toThrow(
        'There is no open prompt for b',
      );
    }
    const open = await started(gameOf({}, (_, { prompt }) => prompt('say <word>')));
    await expect(randomBot().choose(open, 'a')).rejects.toThrow(/give the prompt `choices`/);
  });
});

describe('attachBot', () => {
  test('bots hold any seat, through a restart', async () => {
    const host = await started(showdown(() => 1));
    for (const player of ['a', 'b']) attachBot(host, player, mctsBot({ iterations: 20 }));
    for (let match = 0; match < 2; match++) {
      await vi.waitUntil(() => host.outcome.value, { timeout: 20_000, interval: 5 });
      expect(host.inputCount.value).toBe(2);
      await host.setup();
    }
    host.dispose();
  });

  test('a move that was thought up before an undo is not played, nor one after detaching', async () => {
    const host = await started(race());
    const thoughts: ((text: string) => void)[] = [];
    const slow: Bot = { choose: () => new Promise((resolve) => thoughts.push(resolve)) };
    const detach = attachBot(host, 'b', slow);
    await host.submit('add 1');
    await vi.waitUntil(() => thoughts.length === 1, { timeout: 20_000, interval: 5 });
    await host.undo();
    await host.submit('add 2');
    await vi.waitUntil(() => thoughts.length === 2, { timeout: 20_000, interval: 5 });
    thoughts[0]!('add 1');
    detach();
    thoughts[1]!('add 1');
    await new Promise((resolve) => setTimeout(resolve));
    expect(host.inputCount.value).toBe(1);
  });

  test('a bot whose moves are refused leaves, and says why', async () => {
    const host = await started(race());
    const error = await new Promise((onError) =>
      attachBot(host, 'a', { choose: async () => 'add 9' }, { onError }),
    );
    expect(String(error)).toMatch(/"add 9" was refused/);
    expect(() => attachBot(host, 'z', randomBot())).toThrow(/Unknown player/);
  });
});

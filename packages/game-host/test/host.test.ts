import { registerCommand } from '@boardgame-core/commands';
import {
  createGameCommand,
  createGameContext,
  createGameContextFromModule,
  createGameHost,
} from '@boardgame-core/game-host';
import { effect } from '@boardgame-core/state';
import { createKeeper } from 'inline-schema/keeper';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { gameOf, nim, started } from './games';

// Vitest fails a run that leaves a rejection unhandled, so every test here also shows that none is.
const macrotask = () => new Promise((resolve) => setTimeout(resolve));
afterEach(() => void vi.useRealTimers());

describe('lifecycle', () => {
  test('goes from created to running to disposed, and stays running when the game ends', async () => {
    const host = createGameHost(nim({ stones: 1 }));
    const heard: string[] = [];
    host.on('setup', () => heard.push(`setup ${host.activePromptPlayer.value}`));
    host.on('dispose', () => heard.push('dispose'));
    host.on('dispose', () => heard.push('never'))();
    expect([host.status.value, host.state.value.stones]).toEqual(['created', 1]);
    expect(host.onInput('take 1')).toMatch(/call setup/);

    await host.setup();
    expect(host.activePromptSchema.value?.name).toBe('take');
    await host.submit('take 1');
    expect([host.status.value, host.outcome.value]).toEqual(['running', { a: 1, b: 0 }]);
    expect(host.activePromptSchema.value).toBeNull();
    expect(await host.submit('take 1')).toBe('The game is over.');

    host.dispose();
    host.dispose();
    expect([host.status.value, heard]).toEqual(['disposed', ['setup a', 'dispose']]);
    expect([host.onInput('take 1'), await host.submit('take 1')]).toEqual(
      Array(2).fill('The host is disposed.'),
    );
    await expect(host.setup()).rejects.toThrow(/disposed/);
  });

  test('autoStart and a named set-up command', async () => {
    const game = gameOf({ n: 0 }, () => {});
    game.add('begin <n:int>', async ({ params }, { context, prompt }) => {
      await prompt('go');
      context.produce((state) => (state.n = params[0]));
    });
    const host = createGameHost(game, 'begin 4', { autoStart: true });
    expect(host.status.value).toBe('running');
    expect(await host.submit('go')).toBeNull();
    expect(host.state.value).toEqual({ n: 4 });
  });

  test.each(['setup', 'dispose'] as const)(
    'after %s, the old run can touch nothing',
    async (stop) => {
      let caught = 0;
      const game = gameOf({ n: 0 }, async function () {
        for (;;) {
          try {
            await this.run('ask');
          } catch {
            caught++;
            this.context.produce((state) => (state.n = 99));
            this.emit('ghost');
          }
        }
      });
      game.add('ask', (_, { all, prompt }) =>
        all([() => prompt('x', null, 'a'), () => prompt('y', null, 'b')]),
      );
      const host = await started(game);
      const events: unknown[] = [];
      host.on('event', (event) => events.push(event));
      await host[stop]();
      await macrotask();
      expect([caught, host.state.value, events]).toEqual([1, { n: 0 }, []]);
      expect(host.prompts.value).toHaveLength(stop === 'setup' ? 2 : 0);
    },
  );

  test('restarting or disposing answers every waiting call, even if the rules hang', async () => {
    const game = gameOf({}, async function () {
      await this.prompt('hang');
      await new Promise(() => {});
    });
    const host = await started(game);
    const first = [host.submit('hang'), host.submit('hang'), host.undo()];
    const overtaken = host.setup();
    await host.setup();
    expect(await Promise.all([...first, overtaken])).toEqual([
      'The match was restarted.',
      'The match was restarted.',
      false,
      undefined,
    ]);
    const last = host.submit('hang');
    host.dispose();
    expect(await last).toBe('The host is disposed.');
  });

  test('prompts that nobody awaits yet leak no rejection', async () => {
    const host = await started(
      gameOf({}, async function () {
        const later = (async () => await this.prompt('two'))();
        await this.prompt('one');
        await later;
      }),
    );
    expect(host.prompts.value).toHaveLength(2);
    host.dispose();
    await macrotask();
  });

  test('a set-up that throws rejects, and says why', async () => {
    const host = createGameHost(gameOf({}, () => Promise.reject(new Error('Bang'))));
    await expect(host.setup()).rejects.toThrow('Bang');
    expect([host.error.value, await host.submit('go')]).toEqual(['Bang', 'The rules failed: Bang']);
    await expect(host.setup('stup')).rejects.toThrow(/Did you mean "setup"/);
  });

  test('a malformed module or option is refused at once', () => {
    const game = {
      ...nim(),
      options: createKeeper('players 2..4 default:3'),
      createInitialState: (o: object) => o,
    };
    const create = (module: unknown, options?: object) => () =>
      createGameHost(module as typeof game & ReturnType<typeof nim>, { options });
    expect(create({})).toThrow(/"registry"/);
    expect(create({ ...game, view: 1 })).toThrow(/"view" to be a function/);
    expect(create(game, { player: 2 })).toThrow(/Did you mean "players"/);
    expect(create(game, { players: 9 })).toThrow(/players/);
    expect(create(game, { players: '4' })().state.value).toEqual({ players: 4 });
    expect(create(game)().state.value).toEqual({ players: 3 });
  });
});

describe('input', () => {
  test('a refused input leaves the state as it was and the prompt open', async () => {
    const host = await started(nim({ stones: 2 }));
    const [state, [prompt]] = [host.state.value, host.prompts.value];
    expect(host.legalMoves()).toEqual(['take 1', 'take 2']);
    expect(host.legalMoves('b')).toEqual([]);
    expect(host.onInput('take 3')).toBe('Too many');
    expect(host.onInput('taek 1')).toMatch(/Did you mean "take"/);
    expect(host.onInput('setup')).toMatch(/Unknown command/);
    expect(host.onInput(`take ${'1'.repeat(1e6)}`)).toMatch(/at most 16384/);
    expect(host.onInput(null as never)).toMatch(/as text/);
    expect(await host.submit('take 1', 'b')).toBe("It is not b's turn. Waiting on a.");
    expect(await host.submit('take 1', 'c')).toMatch(/Unknown player "c"/);
    expect(host.state.value).toBe(state);
    expect(host.prompts.value[0]).toBe(prompt);
  });

  test('the prompt signals keep their values until the game settles', async () => {
    const host = await started(nim({ stones: 3 }));
    const seen: unknown[] = [];
    effect(() => void seen.push([host.state.value.stones, host.activePromptPlayer.value]));
    while (host.activePromptSchema.value) {
      host.onInput('take 1');
      await Promise.resolve();
    }
    expect(seen).toEqual([
      [3, 'a'],
      [2, 'b'],
      [1, 'a'],
      [0, null],
    ]);
  });

  test('submits queue in order, and a second onInput is told to wait', async () => {
    const host = await started(nim());
    expect(
      await Promise.all([
        host.submit('take 1', 'a'),
        host.submit('take 2', 'a'),
        host.submit('take 3', 'b'),
      ]),
    ).toEqual([null, expect.stringMatching(/not a's turn/), null]);
    expect([host.onInput('take 1'), host.onInput('take 1')]).toEqual([
      null,
      expect.stringMatching(/not settled/),
    ]);
  });

  test('settling needs no timer', async () => {
    vi.useFakeTimers();
    const game = gameOf({}, async function () {
      await this.all(['a', 'b'].map((player) => () => this.prompt('go', null, player)));
    });
    const host = await started(game);
    await Promise.all([host.submit('go', 'b'), host.submit('go', 'a')]);
    expect([await host.undo(), host.activePromptPlayer.value]).toEqual([true, 'a']);
  });

  test('the host waits for rules that await something else', async () => {
    const host = await started(
      gameOf({}, async function () {
        await macrotask();
        await this.prompt('one');
        await macrotask();
        await this.prompt('two');
      }),
    );
    await host.submit('one');
    expect(host.legalMoves()).toEqual(['two']);
  });

  test('a subscriber may play from its callback, and one that throws harms nothing', async () => {
    const complaint = vi.spyOn(console, 'error').mockImplementation(() => {});
    const host = await started(nim({ stones: 4 }));
    host.on('event', () => {
      throw new Error('Listener');
    });
    effect(() => void (host.activePromptPlayer.value === 'b' && host.onInput('take 2')));
    expect(await host.submit('take 1')).toBeNull();
    expect(await host.submit('take 1', 'a')).toBeNull();
    expect(host.outcome.value).toEqual({ a: 1, b: 0 });
    expect(complaint).toHaveBeenCalledTimes(3);
    complaint.mockRestore();
  });

  test('events arrive in order, each with the data as it was then', async () => {
    const host = await started(
      gameOf({ at: [0] }, async function () {
        await this.prompt('go');
        this.context.produce((state) => {
          for (const step of [1, 2]) {
            state.at[0] = step;
            this.emit('step', state.at);
          }
        });
      }),
    );
    const events: unknown[] = [];
    host.on('event', (event) => events.push(event));
    await host.submit('go');
    expect(events).toEqual([
      { type: 'step', data: [1] },
      { type: 'step', data: [2] },
    ]);
  });
});

describe('bare contexts', () => {
  test('run one command, with its prompts', async () => {
    const { state, commands } = createGameContextFromModule(nim({ stones: 1 }));
    const result = commands.run('setup');
    expect((await commands.promptQueue.pop()).tryCommit('take 1')).toBeNull();
    expect([(await result).success, state.value.stones]).toEqual([true, 0]);
  });

  test('take a state or a factory, and a seed', async () => {
    const { registry } = gameOf({ rolls: [0] }, () => {});
    const roll = createGameCommand<{ rolls: number[] }>(
      'roll',
      async ({ name }, { all, rng, context }) => {
        const rolls = await all([() => rng.nextInt(2 ** 32), () => name.length]);
        context.produce((state) => state.rolls.push(...rolls));
      },
    );
    registerCommand(registry, roll);
    for (const start of [{ rolls: [] }, () => ({ rolls: [] })]) {
      const { state, commands } = createGameContext(registry, start, { seed: 12345 });
      await commands.run('roll');
      expect(state.value.rolls).toEqual([4207900869, 4]);
    }
  });
});

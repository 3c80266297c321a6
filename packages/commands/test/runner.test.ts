import {
  type CommandRunnerContext,
  createCommandRegistry,
  createCommandRunnerContext,
  getCommand,
  hasCommand,
  parseCommand,
  type PromptEvent,
  registerCommand,
  runCommand,
  runCommandParsed,
  unregisterCommand,
} from '@boardgame-core/commands';
import { describe, expect, test } from 'vitest';

function calculator() {
  const registry = createCommandRegistry<{ base: number }>();
  registerCommand(registry, {
    schema: 'add <n:number>',
    run: ({ params }, { context }) => context.base + params[0],
  });
  return registry;
}

describe('registry', () => {
  test('runs text and parsed commands', async () => {
    const expected = { success: true, result: 3 };
    expect(await runCommand(calculator(), { base: 1 }, ' add  2')).toEqual(expected);
    expect(await runCommandParsed(calculator(), { base: 1 }, parseCommand('add 2'))).toEqual(
      expected,
    );
  });

  test('adds, finds and removes commands, and never replaces one silently', () => {
    const registry = calculator();
    expect(getCommand(registry, 'add')?.schema.params[0]?.name).toBe('n');
    expect(() => registerCommand(registry, { schema: 'add', run() {} })).toThrow(/already/);
    expect(() => registerCommand(registry, { schema: 'bad <', run() {} })).toThrow(/position 4/);
    expect(unregisterCommand(registry, 'add')).toBe(true);
    expect([hasCommand(registry, 'add'), hasCommand(registry, 'constructor')]).toEqual([
      false,
      false,
    ]);
  });

  test.each([
    ['ad 2', 'Unknown command "ad". Did you mean "add"?'],
    ['multiply 2', /^Unknown command "multiply".$/],
    ['', 'Expected a command.'],
    ['add two', /<n> takes a number/],
    ['add "2', /closing/],
    ['boom', 'Bang'],
  ])('%j fails with a message', async (text, error) => {
    const registry = calculator();
    registerCommand(registry, { schema: 'boom', run: () => Promise.reject(new Error('Bang')) });
    const result = await runCommand(registry, { base: 0 }, text);
    expect(result.success ? '' : result.error).toMatch(error);
  });

  test('endless recursion is refused before the stack overflows', async () => {
    const registry = createCommandRegistry<null>();
    registerCommand(registry, {
      schema: 'again',
      async run() {
        const result = await this.run('again');
        if (!result.success) throw new Error(result.error);
      },
    });
    expect(await runCommand(registry, null, 'again')).toEqual({
      success: false,
      error: 'Commands are nested more than 200 deep, at "again"',
    });
  });
});

describe('prompts', () => {
  async function ask(question: (runner: CommandRunnerContext<null>) => unknown) {
    const registry = createCommandRegistry<null>();
    registerCommand(registry, { schema: 'ask', run: (_, runner) => question(runner) });
    const runner = createCommandRunnerContext(registry, null);
    const heard: string[] = [];
    runner.on('prompt', () => heard.push('prompt'));
    runner.on('promptEnd', () => heard.push('promptEnd'));
    const result = runner.run('ask');
    return { result, heard, prompt: await runner.promptQueue.pop() };
  }
  const movesOf = async (question: Parameters<typeof ask>[0]) =>
    (await ask(question)).prompt.legalMoves();

  test('stay open until an input passes', async () => {
    const { prompt, result, heard } = await ask(({ prompt }) =>
      prompt('take <n:1..3>', ({ params: [n] }) => (n === 2 ? 'Not two' : null), 'X'),
    );
    expect([prompt.player, prompt.schema.name]).toEqual(['X', 'take']);
    expect(prompt.tryCommit('take 2')).toBe('Not two');
    expect(prompt.tryCommit('take 4')).toMatch(/from 1 to 3/);
    expect(prompt.tryCommit('tkae 1')).toMatch(/Did you mean "take"/);
    expect(heard).toEqual(['prompt']);
    expect(prompt.tryCommit({ name: 'take', params: [3] })).toBeNull();
    expect(prompt.tryCommit('take 1')).toMatch(/closed/);
    expect(await result).toMatchObject({ success: true, result: { params: [3] } });
    expect(heard).toEqual(['prompt', 'promptEnd']);
  });

  test('cancelling fails the command with the reason', async () => {
    const { prompt, result, heard } = await ask(({ prompt }) => prompt('go'));
    prompt.cancel('Time is up');
    expect(await result).toEqual({ success: false, error: 'Time is up' });
    expect(heard).toEqual(['prompt', 'promptEnd']);
  });

  test('the queue skips prompts that a listener has answered', async () => {
    const registry = createCommandRegistry<null>();
    registerCommand(registry, {
      schema: 'ask',
      run: (_, { prompt }) => Promise.all([prompt('one'), prompt('two')]),
    });
    const runner = createCommandRunnerContext(registry, null);
    runner.on('prompt', (event: PromptEvent) => event.tryCommit('one'));
    void runner.run('ask');
    expect((await runner.promptQueue.pop()).schema.name).toBe('two');
  });

  test('finite types list themselves', async () => {
    expect(await movesOf(({ prompt }) => prompt(["a <x:-1..0> <k:'b c'|d>", 'pass']))).toEqual([
      'a -1 "b c"',
      'a -1 d',
      'a 0 "b c"',
      'a 0 d',
      'pass',
    ]);
    expect(await movesOf(({ prompt }) => prompt('a [x:1..1] [y:2..2] [-f]'))).toEqual(
      ['a', 'a 1', 'a 1 2'].flatMap((move) => [move, `${move} -f`]),
    );
    expect(await movesOf(({ prompt }) => prompt('a <at:[0..1; boolean]>'))).toHaveLength(4);
    expect(await movesOf(({ prompt }) => prompt(['say <word>', 'bid <n:0..99999999>']))).toEqual(
      [],
    );
  });

  test('choices are filtered by the validator, each once, and finite commands join them', async () => {
    const { prompt } = await ask(({ prompt }) =>
      prompt(['play <card>', 'pass'], ({ params }) => (params[0] === 'b' ? 'No' : null), {
        choices: () => ['play a', 'play  "a"', 'play b', 'play', { name: 'play', params: ['c d'] }],
      }),
    );
    expect(prompt.legalMoves()).toEqual(['play a', 'play "c d"', 'pass']);
    expect(prompt.tryCommit('play z')).toBeNull();
  });

  test('with no validator, only the choices are accepted', async () => {
    const { prompt } = await ask(({ prompt }) =>
      prompt('play <card>', null, { choices: () => ['play a'] }),
    );
    expect(prompt.tryCommit('play z')).toBe('That is not one of the choices: play a');
    expect(prompt.tryCommit('play "a"')).toBeNull();
  });

  test('a validator that throws or returns a boolean refuses the input', async () => {
    const { prompt } = await ask(({ prompt }) =>
      prompt('go <n:0..1>', ({ params: [n] }) => {
        if (n === 0) throw new Error('Bang');
        return true as never;
      }),
    );
    expect(prompt.tryCommit('go 0')).toBe('Bang');
    expect(prompt.tryCommit('go 1')).toMatch(/null or a message, but got boolean/);
  });

  test('what one handler does to its command does not reach the next', async () => {
    for (let round = 0; round < 2; round++) {
      const { prompt, result } = await ask(async ({ prompt }) => {
        const { params } = await prompt(
          'put <cells:int[]>',
          ({ params }) => (params[0].pop(), null),
        );
        return params[0].splice(0);
      });
      prompt.tryCommit('put [1; 2]');
      expect(await result).toEqual({ success: true, result: [1, 2] });
    }
  });

  test('of two schemas with one name the first that fits wins, whatever was read before', async () => {
    (await ask(({ prompt }) => prompt('put <word>'))).prompt.tryCommit('put 1');
    const { prompt, result } = await ask(({ prompt }) => prompt(['put <n:int>', 'put <word>']));
    prompt.tryCommit('put 1');
    expect(await result).toMatchObject({ result: { params: [1] } });
  });
});

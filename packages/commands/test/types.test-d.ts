import {
  type Command,
  type CommandOf,
  type CommandRunner,
  createCommandRegistry,
  parseCommandSchema,
  parseCommandWithSchema,
  registerCommand,
} from '@boardgame-core/commands';
import { expectTypeOf, test } from 'vitest';
import type { cases } from './schema-cases';

type Of<Name extends keyof typeof cases> = CommandOf<(typeof cases)[Name][0]>;

test('types follow the schema text', () => {
  expectTypeOf<Of<'plain'>['params']>().toEqualTypeOf<[string, string]>();
  expectTypeOf<Of<'typed'>['params']>().toEqualTypeOf<[string, number, 'kitten' | 'cat']>();
  expectTypeOf<Of<'optional'>['params']>().toEqualTypeOf<[number?, string?]>();
  expectTypeOf<Of<'rest'>['params']>().toEqualTypeOf<[boolean, number, ...number[]]>();
  expectTypeOf<Of<'restAfterType'>['params']>().toEqualTypeOf<number[]>();
  expectTypeOf<Of<'list'>['params']>().toEqualTypeOf<[[number, number][]?]>();
  expectTypeOf<Of<'quoted'>['params']>().toEqualTypeOf<['big >] cat' | 'cat']>();
  expectTypeOf<Of<'switches'>['name']>().toEqualTypeOf<'go'>();
  expectTypeOf<Of<'switches'>['flags']>().toEqualTypeOf<{ force: boolean; q: boolean }>();
  expectTypeOf<Of<'switches'>['options']>().toEqualTypeOf<{ x?: number; by: number }>();
  expectTypeOf<CommandOf<string>>().toEqualTypeOf<Command>();
});

test('a parsed schema keeps its types', () => {
  const result = parseCommandWithSchema('', parseCommandSchema('take <n:int>'));
  if (result.valid) expectTypeOf(result.command.params).toEqualTypeOf<[number]>();
});

test('handlers, validators and prompts are typed', () => {
  const registry = createCommandRegistry<{ most: number }>();
  registerCommand(registry, {
    schema: 'play <player> <row:number> <col:number> [--fast]',
    async run({ params, flags }) {
      expectTypeOf(params as ['X' | 'O', number, number]).toEqualTypeOf<
        ['X' | 'O', number, number]
      >();
      // @ts-expect-error there is no fourth parameter
      void params[3];
      // @ts-expect-error there is no such flag
      void flags.slow;

      const answer = await this.prompt(['play <card:a|b>', 'pass'], (command) =>
        command.name === 'play' && command.params[0] === 'a' ? 'no' : null,
      );
      if (answer.name === 'pass') expectTypeOf(answer.params).toEqualTypeOf<[]>();
      else expectTypeOf(answer.params).toEqualTypeOf<['a' | 'b']>();

      const computed = await this.prompt(`take <n:1..${this.context.most}> <from>`);
      expectTypeOf(computed.params).toEqualTypeOf<[number, string]>();
      const words: string = 'a|b';
      const { most } = this.context;
      const quoted = await this.prompt(`bid <n:${most}..${most}> <by:'${words}'> <all:boolean>`);
      expectTypeOf(quoted.params).toExtend<[number, unknown, boolean]>();
      const loose = await this.prompt(`take <word:${words}>`);
      expectTypeOf(loose.params).toEqualTypeOf<[unknown]>();

      // @ts-expect-error a validator returns a message or null
      await this.prompt('take <n:int>', ({ params: [n] }) => n > 0);
      // @ts-expect-error dog is not a kind
      await this.prompt('put <kind:kitten|cat>', ({ params }) => (params[0] === 'dog' ? '' : null));
    },
  });

  const runner: CommandRunner<{ most: number }, number> = {
    schema: parseCommandSchema('most'),
    run: (_, { context }) => context.most,
  };
  registerCommand(registry, runner);
});

import {
  createContextStack,
  createRule,
  invokeRuleContext,
  perform,
  runRule,
  type Rule,
  type RuleRunner,
} from '@boardgame-core/rules';
import { describe, expect, it } from 'vitest';

/** `echo 3` gives 3; any other command fails. */
const runner: RuleRunner = {
  run: async (text) =>
    text.startsWith('echo ')
      ? { success: true, result: Number(text.slice(5)) }
      : { success: false, error: `No command ${text}` },
};

const double = (n: number) =>
  createRule<number>('double', function* (ctx) {
    ctx.resolution = 2 * (yield* perform<number>(`echo ${n}`));
  });

it('finds the innermost context of a type, and keeps the root', () => {
  const { pushContext, popContext, latestContext } = createContextStack({ type: 'game', seats: 2 });
  const outer = pushContext({ type: 'turn', n: 1 });
  const inner = pushContext({ type: 'turn', n: 2 });
  expect(latestContext('turn')).toBe(inner);
  expect([popContext(), popContext(), popContext()]).toEqual([inner, outer, undefined]);
  expect([latestContext('turn'), latestContext('game')?.type]).toEqual([undefined, 'game']);
});

describe('invokeRuleContext', () => {
  it('stops at each action, nested or not, and records the run', () => {
    const stack = createContextStack();
    const rule = createRule('sum', function* () {
      return (yield* perform<number>({ ask: 'first' })) + (yield* double(4));
    });
    const run = invokeRuleContext(stack.pushContext, 'sum', rule);
    expect(stack.latestContext('sum')).toBe(run);
    expect([run.pendingAction, run.handledActions]).toEqual([{ ask: 'first' }, 0]);
    run.resume(1);
    expect([run.pendingAction, run.done]).toEqual(['echo 4', false]);
    run.resume(4);
    expect(run).toEqual({
      type: 'sum',
      actions: [{ ask: 'first' }],
      handledActions: 1,
      invocations: [
        { type: 'double', actions: ['echo 4'], handledActions: 1, invocations: [], resolution: 8 },
      ],
      resolution: 9,
    });
    expect(() => run.resume(1)).toThrow(/not waiting/);
  });

  it('runs a bare generator, and cancels it', () => {
    let cleaned = false;
    function* steps() {
      try {
        yield 'wait';
      } finally {
        cleaned = true;
      }
    }
    const run = invokeRuleContext(() => {}, 'bare', steps());
    run.cancel();
    expect([run.done, cleaned]).toEqual([true, true]);
  });
});

describe('runRule', () => {
  it('keeps runs of one rule apart, and shows each its own enclosing rules', async () => {
    const bonus = createRule('bonus', function* (_, { latestContext }) {
      yield 'echo 0';
      latestContext<number>('attack')!.resolution! += 10;
    });
    const attack = (n: number) =>
      createRule<number>('attack', function* (ctx) {
        ctx.resolution = n;
        yield bonus;
      });
    const first = attack(1);
    const runs = [first, attack(2), first].map((rule) => runRule(runner, rule));
    expect(await Promise.all(runs)).toEqual([11, 12, 11]);
  });

  it('throws a failed command into the rule, and on through those around it', async () => {
    const inner = createRule('inner', function* () {
      yield 'nothing';
    });
    const outer = createRule('outer', function* () {
      try {
        return yield inner;
      } catch (error) {
        return `${String(error)} ${yield* double(2)}`;
      }
    });
    expect(await runRule(runner, outer)).toBe('Error: No command nothing 4');
    await expect(runRule(runner, inner)).rejects.toThrow('No command nothing');
  });

  it('stops for good when the runner itself rejects', async () => {
    const seen: string[] = [];
    const rule = createRule('stubborn', function* () {
      try {
        yield 'ask';
      } catch {
        seen.push('caught');
      } finally {
        seen.push('finally');
      }
    });
    const cancelled = { run: () => Promise.reject(new Error('cancelled')) };
    await expect(runRule(cancelled, rule)).rejects.toThrow('cancelled');
    expect(seen).toEqual(['finally']);
  });

  it('limits depth and endless retries', async () => {
    const nest = (depth: number): Rule<number> =>
      createRule('nest', function* () {
        return depth === 1 ? 1 : 1 + (yield* nest(depth - 1));
      });
    expect(await runRule(runner, nest(1000))).toBe(1000);
    await expect(runRule(runner, nest(1001))).rejects.toThrow('nested over 1000 deep');
    const retry = createRule('retry', function* () {
      for (;;) {
        try {
          yield 'nothing';
        } catch {
          continue;
        }
      }
    });
    await expect(runRule(runner, retry)).rejects.toThrow('yielded over 100000 times');
  });

  it('explains what is not a rule or a command', async () => {
    const promise = createRule('promise', function* () {
      yield Promise.resolve();
    });
    await expect(runRule(runner, promise)).rejects.toThrow(/"promise" yielded.*object/);
    const async = createRule('async', async function* () {} as never);
    await expect(runRule(runner, async)).rejects.toThrow(/not an async one/);
    await expect(runRule(runner, double as never)).rejects.toThrow(/from createRule/);
  });
});

import { createRule, perform, runRule, type Rule, type RuleRunner } from '@boardgame-core/rules';
import { expectTypeOf, it } from 'vitest';

declare const runner: RuleRunner;

it('types a result from the annotation or from what is returned', () => {
  const assigned = createRule<number>('assigned', function* (ctx) {
    ctx.resolution = yield* perform<number>('roll');
    // @ts-expect-error: not a number
    ctx.resolution = 'six';
  });
  const returned = createRule('returned', function* (ctx) {
    const result = yield* assigned;
    expectTypeOf(result).toBeNumber();
    return `${ctx.type} ${result}`;
  });
  expectTypeOf(returned).toEqualTypeOf<Rule<string>>();
  expectTypeOf(runRule(runner, assigned)).resolves.toBeNumber();
  // @ts-expect-error: it returns a string
  createRule<number>('wrong', function* () {
    return yield* returned;
  });
});

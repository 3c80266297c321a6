import { invokeRuleContext } from './invocation';
import { isRule, type Rule } from './rule';

/** What runs a rule's commands. A command handler's `this` is one. */
export interface RuleRunner {
  run(
    text: string,
  ): Promise<{ success: true; result: unknown } | { success: false; error: string }>;
}

/**
 * Runs a rule to its end and gives its resolution. A yielded string runs as a command, whose
 * result the rule receives; a failed command is thrown at the `yield`.
 */
export async function runRule<T>(runner: RuleRunner, rule: Rule<T>): Promise<T> {
  if (!isRule(rule)) throw new TypeError('runRule(this, rule) takes a rule from createRule');
  const invocation = invokeRuleContext<T>(() => {}, rule.type, rule);
  try {
    while (!invocation.done) {
      const action = invocation.pendingAction;
      if (typeof action !== 'string') {
        throw new TypeError(
          `Rule "${rule.type}" yielded a value of type ${typeof action}: ` +
            'expected the text of a command, or a rule',
        );
      }
      const outcome = await runner.run(action);
      if (outcome.success) invocation.resume(outcome.result);
      else invocation.fail(new Error(outcome.error));
    }
  } finally {
    invocation.cancel();
  }
  return invocation.resolution as T;
}

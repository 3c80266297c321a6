import { isRule, type Rule, type RuleContext, type RuleGenerator, type RuleScope } from './rule';

const MAX_DEPTH = 1_000;
const MAX_YIELDS = 100_000;

/** A rule in progress: its context, and the means to answer the action that it waits on. */
export interface RuleInvocation<T = unknown> extends RuleContext<T> {
  /** Whether it has returned, failed or been cancelled. */
  readonly done: boolean;
  /** The unanswered action, which may come from a nested rule. */
  readonly pendingAction: unknown;
  /** Answers the pending action and runs on to the next. Throws what the rule does not catch. */
  resume(result?: unknown): void;
  /** Like `resume`, but throws the error at the rule's `yield`. */
  fail(error: unknown): void;
  /** Ends it where it stands. `finally` blocks run up to their first `yield`. */
  cancel(): void;
}

interface Frame {
  context: RuleContext;
  steps: RuleGenerator;
}

/** What a paused generator gets next. */
interface Reply {
  failed: boolean;
  value: unknown;
}

/** Keeps nested rules on a list of its own, so depth costs no call stack. */
class Invocation<T> implements RuleInvocation<T> {
  type: string;
  actions: unknown[] = [];
  handledActions = 0;
  invocations: RuleContext[] = [];
  resolution: T | undefined = undefined;
  readonly #frames: Frame[] = [];
  readonly #scope: RuleScope = {
    latestContext: <Found>(type: string) =>
      this.#frames.findLast((frame) => frame.context.type === type)?.context as
        RuleContext<Found> | undefined,
  };
  #yields = 0;
  #running = false;

  constructor(type: string) {
    this.type = type;
  }

  get done(): boolean {
    return this.#frames.length === 0;
  }

  get pendingAction(): unknown {
    return this.#running ? undefined : this.#frames.at(-1)?.context.actions.at(-1);
  }

  begin(start: Rule['start']): void {
    this.#enter(this, start);
    this.#advance({ failed: false, value: undefined });
  }

  resume(result?: unknown): void {
    this.#answer({ failed: false, value: result });
  }

  fail(error: unknown): void {
    this.#answer({ failed: true, value: error });
  }

  cancel(): void {
    if (this.#running) throw new Error(`Rule "${this.type}" cannot cancel itself: return instead`);
    this.#unwind();
  }

  #unwind(): void {
    const errors: unknown[] = [];
    for (const { steps } of this.#frames.splice(0).reverse()) {
      try {
        steps.return(undefined);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  #answer(reply: Reply): void {
    const frame = this.#frames.at(-1);
    if (!frame || this.#running) throw new Error(`Rule "${this.type}" is not waiting on an action`);
    frame.context.handledActions++;
    this.#advance(reply);
  }

  #enter(context: RuleContext, start: Rule['start']): void {
    if (this.#frames.length === MAX_DEPTH) {
      throw new RangeError(`Rule "${context.type}" is nested over ${MAX_DEPTH} deep`);
    }
    const steps = start(context, this.#scope);
    if (typeof steps?.throw !== 'function' || !(Symbol.iterator in steps)) {
      throw new TypeError(`Rule "${context.type}" must be a function*, and not an async one`);
    }
    this.#frames.push({ context, steps });
  }

  #advance(first: Reply): void {
    let reply: Reply | undefined = first;
    this.#running = true;
    try {
      while (reply && !this.done) {
        reply = this.#step(this.#frames.at(-1)!, reply);
        // Thrown past the rules and not into them: one that retries would catch it for ever.
        if (this.#yields > MAX_YIELDS) {
          this.#unwind();
          throw new RangeError(`Rule "${this.type}" yielded over ${MAX_YIELDS} times`);
        }
      }
    } finally {
      this.#running = false;
    }
    if (reply?.failed) throw reply.value;
  }

  /** Runs the innermost rule to its next stop. Gives the next reply, or nothing at an action. */
  #step({ context, steps }: Frame, reply: Reply): Reply | undefined {
    let next: IteratorResult<unknown, unknown>;
    try {
      next = reply.failed ? steps.throw(reply.value) : steps.next(reply.value);
    } catch (error) {
      this.#frames.pop();
      return { failed: true, value: error };
    }
    if (next.done) {
      this.#frames.pop();
      if (next.value !== undefined) context.resolution = next.value;
      return { failed: false, value: context.resolution };
    }
    this.#yields++;
    if (!isRule(next.value)) {
      context.actions.push(next.value);
      return undefined;
    }
    const nested: RuleContext = {
      type: next.value.type,
      actions: [],
      handledActions: 0,
      invocations: [],
      resolution: undefined,
    };
    try {
      this.#enter(nested, next.value.start);
    } catch (error) {
      return { failed: true, value: error };
    }
    context.invocations.push(nested);
    return { failed: false, value: undefined };
  }
}

/**
 * Pushes a new context, then runs a rule or a bare generator up to its first unanswered action.
 * The context stays on the stack until the caller pops it.
 */
export function invokeRuleContext<T>(
  pushContext: (context: RuleContext<T>) => unknown,
  type: string,
  rule: Rule<T> | RuleGenerator<T>,
): RuleInvocation<T> {
  if (!isRule(rule) && typeof rule?.next !== 'function') {
    throw new TypeError(`Cannot run "${type}": expected a rule from createRule, or a generator`);
  }
  const invocation = new Invocation<T>(type);
  pushContext(invocation);
  invocation.begin(isRule(rule) ? rule.start : () => rule);
  return invocation;
}

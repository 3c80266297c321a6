/** The record of one run of a rule. */
export interface RuleContext<T = unknown> {
  type: string;
  /** What it has yielded so far, apart from nested rules. */
  actions: unknown[];
  /** How many of those have been answered. */
  handledActions: number;
  /** The runs of the rules that it yielded. */
  invocations: RuleContext[];
  /** Its result: assign it, or return it. */
  resolution: T | undefined;
}

/** Lets a rule look at the rules that it runs inside. */
export interface RuleScope {
  /** The innermost running rule of this type, the caller included. */
  latestContext: <T = unknown>(type: string) => RuleContext<T> | undefined;
}

/** A rule's steps. It yields actions and rules, and receives their results. */
export type RuleGenerator<T = unknown> = Generator<unknown, T, unknown>;

/** A rule that resolves to `T`. It holds no state, so it can be run any number of times. */
export interface Rule<T = unknown> {
  readonly type: string;
  /** Begins the steps of one run. */
  readonly start: (context: RuleContext, scope: RuleScope) => RuleGenerator;
  /** `yield* rule` runs it nested, as `yield rule` does, and has a typed result. */
  [Symbol.iterator](): RuleGenerator<T>;
}

/** Makes a rule. Its result has the type `T` if that is given, else the type that it returns. */
export function createRule<T = unknown, Returned extends T | void = T | void>(
  type: string,
  steps: (context: RuleContext<T>, scope: RuleScope) => RuleGenerator<Returned>,
): Rule<void extends Returned ? T : Returned> {
  if (typeof type !== 'string' || typeof steps !== 'function') {
    throw new TypeError('createRule takes a name and a generator function');
  }
  return {
    type,
    start: steps as Rule['start'],
    *[Symbol.iterator]() {
      return (yield this) as void extends Returned ? T : Returned;
    },
  };
}

/** `yield* perform<number>('roll')` yields the action, and says what type its result has. */
export function* perform<T = unknown>(action: unknown): RuleGenerator<T> {
  return (yield action) as T;
}

// By shape, since a game and its host may load different copies of this package.
export function isRule(value: unknown): value is Rule {
  const rule = value as Partial<Rule> | null | undefined;
  return typeof rule?.start === 'function' && typeof rule[Symbol.iterator] === 'function';
}

/** Anything that can stand on a context stack. */
export interface TypedContext {
  type: string;
}

/** What is going on, innermost last. Its functions may be passed around on their own. */
export interface ContextStack<C extends TypedContext = TypedContext> {
  /** The contexts, outermost first. */
  readonly contexts: readonly C[];
  pushContext: <Pushed extends C>(context: Pushed) => Pushed;
  /** Removes and gives the innermost context. The root stays: with only that left, `undefined`. */
  popContext: () => C | undefined;
  /** The innermost context of this type. */
  latestContext: <Found extends C = C>(type: string) => Found | undefined;
}

/** A stack that is empty, or holds only `root`. */
export function createContextStack<C extends TypedContext = TypedContext>(
  // The second form lets an object literal carry fields of its own.
  root?: NoInfer<C | (C & Record<string, unknown>)>,
): ContextStack<C> {
  const contexts: C[] = root ? [root] : [];
  return {
    contexts,
    pushContext: (context) => {
      if (typeof context?.type !== 'string') throw new TypeError('A context needs a text "type"');
      contexts.push(context);
      return context;
    },
    popContext: () => (contexts.length > (root ? 1 : 0) ? contexts.pop() : undefined),
    latestContext: <Found extends C>(type: string) =>
      contexts.findLast((context) => context.type === type) as Found | undefined,
  };
}

/** Something that a scope can end. */
export type Stoppable = (() => void) | { stop(): void } | { dispose(): void };

/** Things that end together. */
export interface SignalScope {
  /** Keeps the item until `dispose`, and gives it back. After `dispose`, ends it at once. */
  use: <T extends Stoppable>(item: T) => T;
  /** Like `use`, and ends the item that had this key before. */
  unique: <T extends Stoppable>(key: unknown, item: T) => T;
  /** Ends every item, the latest first. One that throws does not keep the others from ending. */
  dispose: () => void;
}

function stopperOf(item: Stoppable): () => void {
  if (typeof item === 'function') return item;
  const methods = item as { stop?: () => void; dispose?: () => void } | undefined;
  const stop = methods?.dispose ?? methods?.stop;
  if (!stop) throw new TypeError('A scope takes a function, or an object with stop or dispose');
  return () => stop.call(item);
}

/** An empty scope. */
export function createScope(): SignalScope {
  const held = new Map<unknown, { item: Stoppable; stop: () => void }>();
  let disposed = false;

  function unique<T extends Stoppable>(key: unknown, item: T): T {
    const stop = stopperOf(item);
    const old = held.get(key);
    if (disposed) stop();
    else if (old?.item !== item) {
      held.delete(key);
      held.set(key, { item, stop });
      old?.stop();
    }
    return item;
  }

  return {
    use: (item) => unique(item, item),
    unique,
    dispose() {
      disposed = true;
      const items = [...held.values()].reverse();
      held.clear();
      const errors: unknown[] = [];
      for (const { stop } of items) {
        try {
          stop();
        } catch (error) {
          errors.push(error);
        }
      }
      if (errors.length > 1) throw new AggregateError(errors, 'Several clean-ups failed');
      if (errors.length > 0) throw errors[0];
    },
  };
}

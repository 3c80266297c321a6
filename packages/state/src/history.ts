import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';

/** The values that a signal has had. */
export interface SignalHistory<T> {
  /** Oldest first. */
  entries: ReadonlySignal<readonly T[]>;
  /** Which entry the signal holds now. */
  index: ReadonlySignal<number>;
  canUndo: ReadonlySignal<boolean>;
  canRedo: ReadonlySignal<boolean>;
  /** Gives the signal an entry's value. Later entries stay until the next change. */
  restore: (index: number) => void;
  /** Restores the entry before; `false` if there is none. */
  undo: () => boolean;
  /** Restores the entry after; `false` if there is none. */
  redo: () => boolean;
  /** Stops recording. */
  stop: () => void;
}

/** Records a signal's last `limit` values (default 100), the present one included. */
export function history<T>(
  source: Signal<T>,
  { limit = 100 }: { limit?: number } = {},
): SignalHistory<T> {
  if (!(limit >= 1 && Math.floor(limit) === limit)) {
    throw new RangeError(`A history's limit is a whole number from 1, not ${limit}`);
  }
  const entries = signal<readonly T[]>([source.peek()]);
  const index = signal(0);
  let stopped = false;

  function record(): void {
    const value = source.peek();
    if (stopped || Object.is(value, entries.peek()[index.peek()])) return;
    const next = [...entries.peek().slice(0, index.peek() + 1), value].slice(-limit);
    entries.value = next;
    index.value = next.length - 1;
  }

  function restore(to: number): void {
    const { length } = entries.peek();
    if (!Number.isInteger(to) || to < 0 || to >= length) {
      throw new RangeError(`There is no history entry ${to}: expected 0 to ${length - 1}`);
    }
    batch(() => {
      index.value = to;
      source.value = entries.peek()[to] as T;
    });
  }

  const step = (by: number): boolean =>
    batch(() => {
      // Inside a batch, the latest change has not reached the subscription yet.
      record();
      const to = index.peek() + by;
      if (!(to in entries.peek())) return false;
      restore(to);
      return true;
    });

  const unsubscribe = source.subscribe(record);
  return {
    entries,
    index,
    canUndo: computed(() => index.value > 0),
    canRedo: computed(() => index.value < entries.value.length - 1),
    restore,
    undo: () => step(-1),
    redo: () => step(1),
    stop() {
      stopped = true;
      unsubscribe();
    },
  };
}

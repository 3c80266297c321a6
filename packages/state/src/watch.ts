import { signal } from '@preact/signals-core';
import { reaction, type SignalSource } from './reaction';

/** What `watch` gives. */
export interface SignalWatcher<R> {
  /** What the function returned last. Reactive. */
  readonly value: R;
  stop: () => void;
}

/** Calls `fn`, untracked, now and at each change of `source`, and keeps its latest result. */
export function watch<T, R>(
  source: SignalSource<T>,
  fn: (value: T, previous: T | undefined) => R,
): SignalWatcher<R> {
  const result = signal<R>();
  const stop = reaction(source, (value, previous) => {
    result.value = fn(value, previous);
  });
  return {
    get value() {
      return result.value as R;
    },
    stop,
  };
}

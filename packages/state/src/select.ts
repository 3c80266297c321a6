import { computed, type ReadonlySignal } from '@preact/signals-core';

/** A piece of a signal. Readers wake only when `equals` finds the piece changed. */
export function select<S, T>(
  source: ReadonlySignal<S>,
  pick: (value: S) => T,
  equals: (previous: T, next: T) => boolean = Object.is,
): ReadonlySignal<T> {
  let last: { value: T } | undefined;
  return computed(() => {
    const value = pick(source.value);
    if (!last || !equals(last.value, value)) last = { value };
    return last.value;
  });
}

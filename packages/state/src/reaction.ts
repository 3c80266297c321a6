import { computed, effect, untracked, type ReadonlySignal } from '@preact/signals-core';

/** A signal, or a function that reads signals. */
// Only a piece of the signal type: a function's own valueOf would make TypeScript infer Object.
export type SignalSource<T> = Pick<ReadonlySignal<T>, 'value' | 'peek'> | (() => T);

/**
 * Calls `run` now and whenever the value of `deps` changes, and gives the function that stops it.
 * What `run` reads is not tracked. A function it returns is called before the next run and on stop.
 */
export function reaction<T>(
  deps: SignalSource<T>,
  run: (value: T, previous: T | undefined) => unknown,
): () => void;
/** The same for a list of signals, whose values `run` gets as a list. */
export function reaction<T extends unknown[]>(
  deps: readonly [...{ [K in keyof T]: ReadonlySignal<T[K]> }],
  run: (values: T, previous: T | undefined) => unknown,
): () => void;
export function reaction<T>(
  deps: SignalSource<T> | readonly ReadonlySignal<unknown>[],
  run: (value: T, previous: T | undefined) => unknown,
): () => void {
  const source = computed(() => {
    if (typeof deps === 'function') return deps();
    return 'peek' in deps ? deps.value : (deps.map((dep) => dep.value) as T);
  });
  let last: T | undefined;
  return effect(() => {
    const value = source.value;
    const previous = last;
    last = value;
    const cleanUp = untracked(() => run(value, previous));
    return typeof cleanUp === 'function' ? (cleanUp as () => void) : undefined;
  });
}

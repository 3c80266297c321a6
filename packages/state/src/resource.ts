import { batch, effect, signal, type ReadonlySignal } from '@preact/signals-core';

/** A value that has to be fetched. */
export interface SignalResource<T> {
  /** The latest reply. It stays while the next is loading, or has failed. */
  data: ReadonlySignal<T | undefined>;
  loading: ReadonlySignal<boolean>;
  /** Why the latest request failed, or `null`. */
  error: ReadonlySignal<Error | null>;
  /** Fetches again. Resolves, and never rejects, once nothing is loading. */
  refetch: () => Promise<void>;
  /** Aborts the request under way, and fetches no more. */
  stop: () => void;
}

/**
 * Fetches now, and again when a signal changes that `fetcher` read before its first `await`.
 * Each request aborts the one before, whose reply is then ignored.
 */
export function resource<T>(fetcher: (abort: AbortSignal) => T | Promise<T>): SignalResource<T> {
  const data = signal<T>();
  const loading = signal(true);
  const error = signal<Error | null>(null);
  const requests = signal(0);
  const waiting: (() => void)[] = [];
  let underWay: AbortController | undefined;
  let stopped = false;

  function settle(): void {
    underWay = undefined;
    loading.value = false;
    for (const resolve of waiting.splice(0)) resolve();
  }

  const dispose = effect(() => {
    void requests.value;
    const request = (underWay = new AbortController());
    loading.value = true;
    error.value = null;
    const finish = (apply: () => void): void => {
      if (underWay !== request) return;
      batch(() => {
        apply();
        settle();
      });
    };
    // The executor runs at once, inside the effect, and turns a plain throw into a rejection.
    new Promise<T>((resolve) => resolve(fetcher(request.signal))).then(
      (value) => finish(() => (data.value = value)),
      (cause: unknown) =>
        finish(() => (error.value = cause instanceof Error ? cause : new Error(String(cause)))),
    );
    return () => underWay?.abort();
  });

  return {
    data,
    loading,
    error,
    refetch: () =>
      new Promise((resolve) => {
        if (stopped) return resolve();
        waiting.push(resolve);
        requests.value = requests.peek() + 1;
      }),
    stop() {
      stopped = true;
      underWay?.abort();
      dispose();
      settle();
    },
  };
}

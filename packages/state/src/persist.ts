import { signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { formatStored, parseStored } from './stored-value';

/** What `persist` takes. */
export interface PersistOptions {
  key: string;
  /** Default: `localStorage`. */
  storage?: { getItem(key: string): string | null; setItem(key: string, text: string): void };
  /** Whether a stored value may be used. It may also throw, to give the reason. */
  validate?: (value: unknown) => boolean;
  /** Milliseconds to gather changes before writing. Default: 0, which writes each at once. */
  interval?: number;
  /** Told of each failure. Default: `console.error`. */
  onError?: (error: Error) => void;
}

/** A signal's link to storage. */
export interface Persistence {
  /** Why the value is not being kept, or `null`. */
  error: ReadonlySignal<Error | null>;
  /** The stored text that could not be used, for the user to rescue; else `null`. */
  damaged: ReadonlySignal<string | null>;
  /** Writes a waiting change now, or tries a failed write again. */
  flush: () => void;
  /** Replaces what could not be loaded with the present value, and resumes writing. */
  overwrite: () => void;
  /** Writes a waiting change, then stops. */
  stop: () => void;
}

/**
 * Loads a signal from storage and writes its changes back. It never throws for a storage fault.
 * After a failed load it writes nothing until `overwrite` is called.
 */
export function persist<T>(source: Signal<T>, options: PersistOptions): Persistence {
  const { key, validate, interval = 0, onError = console.error } = options;
  if (typeof key !== 'string') throw new TypeError('persist needs a text "key"');
  if (!(interval >= 0 && interval < 2 ** 31)) {
    throw new RangeError(`persist's interval is 0 to 2^31 - 1 milliseconds, not ${interval}`);
  }
  // Even naming localStorage throws where the browser blocks it.
  const storage = (): NonNullable<PersistOptions['storage']> => options.storage ?? localStorage;
  const error = signal<Error | null>(null);
  const damaged = signal<string | null>(null);
  let blocked = false;
  let stopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function report(verb: string, cause: unknown): void {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const failure = new Error(`Could not ${verb} "${key}": ${reason}`, { cause });
    error.value = failure;
    onError(failure);
  }

  let text: string | null = null;
  let written = source.peek();
  try {
    text = storage().getItem(key) ?? null;
    if (text !== null) {
      const value = parseStored(text);
      if (validate && !validate(value)) throw new Error('its value is not valid');
      written = value as T;
    }
  } catch (cause) {
    blocked = true;
    damaged.value = text;
    report('load', cause);
  }
  if (!blocked) source.value = written;

  function write(): void {
    const value = source.peek();
    try {
      storage().setItem(key, formatStored(value));
    } catch (cause) {
      report('store', cause);
      return;
    }
    written = value;
    blocked = false;
    error.value = damaged.value = null;
  }

  const isBehind = (): boolean =>
    !blocked && !stopped && (!Object.is(source.peek(), written) || error.peek() !== null);

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    if (isBehind()) write();
  }

  const unsubscribe = source.subscribe(() => {
    if (interval === 0) flush();
    else if (isBehind()) timer ??= setTimeout(flush, interval);
  });
  // A phone may close a hidden page without a pagehide. visibilitychange bubbles to the window.
  const leaving = interval > 0 ? ['pagehide', 'visibilitychange'] : [];
  for (const event of leaving) globalThis.addEventListener?.(event, flush);

  return {
    error,
    damaged,
    flush,
    overwrite: write,
    stop() {
      flush();
      stopped = true;
      unsubscribe();
      for (const event of leaving) globalThis.removeEventListener?.(event, flush);
    },
  };
}

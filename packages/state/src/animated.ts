import { computed, signal, type ReadonlySignal } from '@preact/signals-core';

/** What `animated` takes. */
export interface AnimatedOptions<T> {
  /** Milliseconds. Default: 200. */
  duration?: number;
  /** From the share of time passed to the share of the way gone. Default: cubic ease-out. */
  easing?: (t: number) => number;
  /** The value at a share of the way. Default: numbers move, also in arrays and objects. */
  interpolate?: (from: T, to: T, t: number) => T;
  /** Whether to jump straight to each value. Default: the user's `prefers-reduced-motion`. */
  reducedMotion?: boolean;
}

/** A signal that trails another. `stop` leaves it at the value it was heading for. */
export type AnimatedSignal<T> = ReadonlySignal<T> & { stop: () => void };

function mix(from: unknown, to: unknown, t: number): unknown {
  if (typeof from === 'number' && typeof to === 'number') return from + (to - from) * t;
  if (from === to || typeof from !== 'object' || from === null || !to) return to;
  const old = from as Record<string, unknown>;
  if (Array.isArray(to)) return to.map((item, i) => mix(old[i], item, t));
  if (Object.getPrototypeOf(to) !== Object.prototype) return to;
  return Object.fromEntries(Object.entries(to).map(([key, item]) => [key, mix(old[key], item, t)]));
}

/** Calls back at the next frame, and gives the function that cancels that. */
function nextFrame(callback: () => void): () => void {
  if (typeof requestAnimationFrame === 'function') {
    const frame = requestAnimationFrame(callback);
    return () => cancelAnimationFrame(frame);
  }
  const timer = setTimeout(callback, 16);
  return () => clearTimeout(timer);
}

/** A signal that glides to each new value of `source`, from wherever it has got to. */
export function animated<T>(
  source: ReadonlySignal<T>,
  {
    duration = 200,
    easing = (t) => 1 - (1 - t) ** 3,
    interpolate = mix as (from: T, to: T, t: number) => T,
    reducedMotion,
  }: AnimatedOptions<T> = {},
): AnimatedSignal<T> {
  if (!(Number.isFinite(duration) && duration >= 0)) {
    throw new RangeError(`A duration is a finite number of milliseconds, not ${duration}`);
  }
  let target = source.peek();
  const shown = signal(target);
  let cancelFrame: (() => void) | undefined;

  function finish(): void {
    cancelFrame?.();
    shown.value = target;
  }

  const unsubscribe = source.subscribe((value) => {
    if (Object.is(value, target)) return;
    target = value;
    const jump =
      reducedMotion ?? globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
    if (jump || duration === 0) return finish();
    const from = shown.peek();
    const start = performance.now();
    const frame = (): void => {
      const t = (performance.now() - start) / duration;
      if (t >= 1) return finish();
      // Booked first, so that a reader who stops or redirects the animation cancels this frame.
      cancelFrame = nextFrame(frame);
      shown.value = interpolate(from, value, easing(t));
    };
    cancelFrame?.();
    cancelFrame = nextFrame(frame);
  });

  const stop = (): void => {
    unsubscribe();
    finish();
  };
  return Object.assign(
    computed(() => shown.value),
    { stop },
  );
}

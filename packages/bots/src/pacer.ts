import { nextMacrotask } from '@boardgame-core/game-host/simulation';

/** How long work may keep the event loop to itself. */
const SLICE_MS = 8;

/** Lets long work share its thread, and be stopped. */
export class Pacer {
  #due = performance.now() + SLICE_MS;
  readonly #signals: (AbortSignal | undefined)[];

  constructor(...signals: (AbortSignal | undefined)[]) {
    for (const signal of signals) signal?.throwIfAborted();
    this.#signals = signals;
  }

  get due(): boolean {
    return performance.now() >= this.#due;
  }

  async pause(): Promise<void> {
    await nextMacrotask();
    for (const signal of this.#signals) signal?.throwIfAborted();
    this.#due = performance.now() + SLICE_MS;
  }
}

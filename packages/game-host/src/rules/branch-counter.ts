import { nextMacrotask } from './macrotask';

const RESOLVED = Promise.resolve();

/**
 * Tells when the rules have settled, by counting the branches that are still running.
 *
 * A plain `Promise.all` makes branches that nobody reports. They give themselves away by acting
 * while the count is zero, and from then on the counter waits for a macrotask instead.
 */
export class BranchCounter {
  /** Whether the rules have branches that the count misses. */
  uncounted: boolean;
  #running = 0;
  #checking = false;
  #quietTicks = 0;
  readonly #grace: number;
  readonly #onQuiet: () => void;

  /** `grace` is how many microtasks a hidden branch gets to show itself once the count is zero. */
  constructor(grace: number, uncounted: boolean, onQuiet: () => void) {
    this.#grace = grace;
    this.uncounted = uncounted;
    this.#onQuiet = onQuiet;
  }

  /** The rules did something. */
  touch(): void {
    if (this.#running <= 0) this.uncounted = true;
    if (this.uncounted) this.#schedule();
  }

  /** Branches started or resumed (above zero), or paused or ended (below). */
  add(branches: number): void {
    this.#running += branches;
    if (this.#running <= 0 || this.uncounted) this.#schedule();
  }

  #schedule(): void {
    this.#quietTicks = 0;
    if (this.#checking) return;
    this.#checking = true;
    void RESOLVED.then(this.#check);
  }

  readonly #check = (): void => {
    if (this.uncounted) {
      void nextMacrotask().then(() => {
        this.#checking = false;
        this.#onQuiet();
      });
    } else if (this.#running <= 0 && this.#quietTicks++ < this.#grace) {
      void RESOLVED.then(this.#check);
    } else {
      this.#checking = false;
      if (this.#running <= 0) this.#onQuiet();
    }
  };
}

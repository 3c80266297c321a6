import { isWholeUpTo, WORD_RANGE, type RNG, type RNGState } from './rng';

/** Standard Mulberry32: fast, but with so few seeds that a few outputs give away the rest. */
export class Mulberry32RNG implements RNG {
  #state = 0;

  constructor(seed: number = crypto.getRandomValues(new Uint32Array(1))[0]!) {
    this.#seed(seed);
  }

  next(max = 1): number {
    if (!(Number.isFinite(max) && max > 0)) {
      throw new RangeError(`next(max) takes a finite number above 0, not ${max}`);
    }
    return (this.word() / WORD_RANGE) * max;
  }

  nextInt(n: number): number {
    if (!isWholeUpTo(n, WORD_RANGE) || n === 0) {
      throw new RangeError(`nextInt(n) takes a whole number from 1 to 2^32, not ${String(n)}`);
    }
    return Math.floor((this.word() / WORD_RANGE) * n);
  }

  setSeed(seed: number | string): void {
    this.#seed(seed);
  }

  getState(): RNGState {
    return { algorithm: 'mulberry32', state: this.#state >>> 0 };
  }

  setState(state: RNGState): void {
    if (state?.algorithm !== 'mulberry32') {
      const name = typeof state?.algorithm === 'string' ? state.algorithm : undefined;
      throw new TypeError(`Bad RNG state: cannot use the algorithm "${name}"`);
    }
    if (!isWholeUpTo(state.state, WORD_RANGE - 1)) {
      throw new RangeError('Bad RNG state: "state" must be a whole number from 0 to 2^32 - 1');
    }
    this.#state = state.state | 0;
  }

  /** The next 32 bits, unsigned. */
  protected word(): number {
    let t = (this.#state = (this.#state + 0x6d2b79f5) | 0);
    t = Math.imul(t ^ (t >>> 15), t | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return (t ^ (t >>> 14)) >>> 0;
  }

  #seed(seed: number | string): void {
    // Truncating would turn every Math.random() into the seed 0.
    if (!Number.isSafeInteger(seed)) {
      throw new RangeError(`A Mulberry32 seed is a whole number, not the ${typeof seed} ${seed}`);
    }
    this.#state = (seed as number) | 0;
  }
}

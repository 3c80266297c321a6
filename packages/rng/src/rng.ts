/** A generator's exact place in its sequence, as JSON. */
export type RNGState =
  | { algorithm: 'mulberry32'; state: number }
  | {
      algorithm: 'chacha20';
      /** 64 lower-case hex digits. */
      key: string;
      /** How many 32-bit words have been used. */
      position: number;
    };

/** A seeded source of random numbers. */
export interface RNG {
  /** A number in [0, 1), or in [0, max). */
  next(max?: number): number;
  /** A whole number from 0 to n - 1. */
  nextInt(n: number): number;
  /** Starts the sequence of this seed. */
  setSeed(seed: number | string): void;
  /** The present place in the sequence. It gives away every later number, so keep it secret. */
  getState(): RNGState;
  /** Goes to a place that `getState` gave. */
  setState(state: RNGState): void;
}

/** How many values one draw can take. */
export const WORD_RANGE = 2 ** 32;

export function isWholeUpTo(value: unknown, max: number): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= max;
}

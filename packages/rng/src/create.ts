import { ChaChaStream, createSeed, keyFromSeed } from './chacha';
import { Mulberry32RNG } from './mulberry32';
import type { RNG, RNGState } from './rng';

/** Mulberry32 until it is given a text seed or a ChaCha state, so any seed or state fits. */
class SeededRNG extends Mulberry32RNG {
  #stream: ChaChaStream | undefined;

  override setSeed(seed: number | string): void {
    if (typeof seed === 'string') {
      this.#stream = new ChaChaStream(keyFromSeed(seed), 0);
    } else {
      super.setSeed(seed);
      this.#stream = undefined;
    }
  }

  override getState(): RNGState {
    return this.#stream ? this.#stream.getState() : super.getState();
  }

  override setState(state: RNGState): void {
    if (state?.algorithm === 'chacha20') {
      this.#stream = new ChaChaStream(state.key, state.position);
    } else {
      super.setState(state);
      this.#stream = undefined;
    }
  }

  protected override word(): number {
    return this.#stream ? this.#stream.word() : super.word();
  }
}

/** A generator: Mulberry32 for a number, ChaCha20 for a string, unguessable with no seed. */
export function createRNG(seed: number | string = createSeed()): RNG {
  const rng = new SeededRNG(0);
  rng.setSeed(seed);
  return rng;
}

/** A generator that continues from what `getState` gave. Throws on a damaged state. */
export function restoreRNG(state: RNGState): RNG {
  const rng = new SeededRNG(0);
  rng.setState(state);
  return rng;
}

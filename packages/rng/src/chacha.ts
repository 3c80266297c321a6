import { chacha20 } from '@noble/ciphers/chacha';
import { isWholeUpTo, type RNGState } from './rng';

const KEY = /^[0-9a-f]{64}$/;
const MAX_SEED_LENGTH = 65_536;
const MAX_POSITION = 2 ** 35;
const BLOCK_WORDS = 16;
// Each call to the cipher has a fixed cost of several blocks.
const BUFFER_WORDS = 4 * BLOCK_WORDS;

function toHex(bytes: Uint8Array): string {
  let hex = '';
  for (const byte of bytes) hex += byte.toString(16).padStart(2, '0');
  return hex;
}

function fromHex(hex: string): Uint8Array {
  return new Uint8Array(32).map((_, i) => parseInt(hex.slice(2 * i, 2 * i + 2), 16));
}

/** A fresh, unguessable seed: 256 bits from the platform's secure source, as 64 hex digits. */
export function createSeed(): string {
  return toHex(crypto.getRandomValues(new Uint8Array(32)));
}

/**
 * Chains the cipher over the text, six UTF-16 units at a time. UTF-8 would merge lone
 * surrogates, and starting from the length keeps the zero padding from merging seeds.
 */
export function keyFromSeed(seed: string): string {
  if (KEY.test(seed)) return seed;
  if (seed.length > MAX_SEED_LENGTH) {
    throw new RangeError(`A seed has at most ${MAX_SEED_LENGTH} characters, not ${seed.length}`);
  }
  let key: Uint8Array = new Uint8Array(32);
  new DataView(key.buffer).setUint32(0, seed.length, true);
  const nonce = new Uint8Array(12);
  const units = new DataView(nonce.buffer);
  for (let at = 0; at <= seed.length; at += 6) {
    for (let i = 0; i < 6; i++) units.setUint16(2 * i, seed.charCodeAt(at + i) || 0, true);
    key = chacha20(key, nonce, new Uint8Array(32));
  }
  return toHex(key);
}

/** The ChaCha20 key stream as words. No block is made until a word is read. */
export class ChaChaStream {
  readonly #key: string;
  #position: number;
  #keyBytes: Uint8Array | undefined;
  #buffer: DataView | undefined;
  #bufferStart = 0;

  constructor(key: string, position: number) {
    if (typeof key !== 'string' || !KEY.test(key)) {
      throw new TypeError('Bad RNG state: "key" must be 64 lower-case hex digits');
    }
    if (!isWholeUpTo(position, MAX_POSITION)) {
      throw new RangeError('Bad RNG state: "position" must be a whole number from 0 to 2^35');
    }
    this.#key = key;
    this.#position = position;
  }

  word(): number {
    if (this.#position === MAX_POSITION) throw new RangeError('This seed is used up (2^35 draws)');
    if (!this.#buffer || this.#position - this.#bufferStart === BUFFER_WORDS) {
      const block = Math.floor(this.#position / BLOCK_WORDS);
      const bytes = new Uint8Array(4 * BUFFER_WORDS);
      chacha20((this.#keyBytes ??= fromHex(this.#key)), new Uint8Array(12), bytes, bytes, block);
      this.#buffer = new DataView(bytes.buffer);
      this.#bufferStart = block * BLOCK_WORDS;
    }
    return this.#buffer.getUint32(4 * (this.#position++ - this.#bufferStart), true);
  }

  getState(): RNGState {
    return { algorithm: 'chacha20', key: this.#key, position: this.#position };
  }
}

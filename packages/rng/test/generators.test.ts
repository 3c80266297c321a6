import { createCipheriv } from 'node:crypto';
import { createRNG, createSeed, Mulberry32RNG, restoreRNG, type RNG } from '@boardgame-core/rng';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const words = (rng: RNG, count: number) =>
  Array.from({ length: count }, () => rng.next() * 2 ** 32);

function keyStream(key: Buffer, nonce: Buffer, length: number, block = 0) {
  const iv = Buffer.concat([Buffer.alloc(4), nonce]);
  iv.writeUInt32LE(block);
  return createCipheriv('chacha20', key, iv).update(Buffer.alloc(length));
}

function referenceWords(key: Buffer, count: number, block = 0) {
  const bytes = keyStream(key, Buffer.alloc(12), 4 * count, block);
  return Array.from({ length: count }, (_, i) => bytes.readUInt32LE(4 * i));
}

/** The derivation as the README gives it. */
function referenceKey(seed: string) {
  let key = Buffer.alloc(32);
  key.writeUInt32LE(seed.length);
  const text = Buffer.from(seed + '\0'.repeat(6 - (seed.length % 6)), 'utf16le');
  for (let at = 0; at < text.length; at += 12) key = keyStream(key, text.subarray(at, at + 12), 32);
  return key;
}

describe('Mulberry32', () => {
  it('gives the standard sequence', () => {
    for (const rng of [createRNG(12345), new Mulberry32RNG(12345), createRNG(2 ** 32 + 12345)]) {
      expect(words(rng, 3)).toEqual([4207900869, 1317490944, 2079646450]);
    }
  });

  it('refuses seeds that it would have to truncate', () => {
    for (const seed of [0.5, NaN, Infinity, 2 ** 60, null]) {
      expect(() => createRNG(seed as number)).toThrow(/whole number/);
    }
    expect(() => new Mulberry32RNG(1).setSeed('1')).toThrow(/not the string 1/);
  });
});

describe('ChaCha20', () => {
  it('keeps its sequences', () => {
    expect(words(createRNG('0'.repeat(64)), 2)).toEqual([0xade0b876, 0x903df1a0]);
    expect(words(createRNG('boardgame'), 3)).toMatchInlineSnapshot(`
      [
        616179071,
        3373410696,
        4081712181,
      ]
    `);
    expect(words(createRNG(''), 1)).toMatchInlineSnapshot(`
      [
        4279565744,
      ]
    `);
  });

  it('uses a seed of 64 hex digits as the key', () => {
    const seed = createSeed();
    expect(seed).toMatch(/^[0-9a-f]{64}$/);
    expect(words(createRNG(seed), 300)).toEqual(referenceWords(Buffer.from(seed, 'hex'), 300));
  });

  it('derives the documented key from any other text', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary', maxLength: 40 }), (seed) => {
        expect(words(createRNG(seed), 20)).toEqual(referenceWords(referenceKey(seed), 20));
      }),
      { seed: 1 },
    );
  });

  it('tells near seeds apart', () => {
    const long = 'x'.repeat(500);
    const seeds = ['', '\0', 'a', 'a\0', '\ud800', '\ud801', `${long}1`, `${long}2`, `1${long}`];
    seeds.push('a'.repeat(64), 'A'.repeat(64));
    expect(new Set(seeds.map((seed) => createRNG(seed).next())).size).toBe(seeds.length);
  });

  it('is the default, with a new key each time', () => {
    expect(createRNG().getState().algorithm).toBe('chacha20');
    expect(createRNG().getState()).not.toEqual(createRNG().getState());
  });

  it('runs to its limit and stops there', () => {
    const key = 'ab'.repeat(32);
    const rng = restoreRNG({ algorithm: 'chacha20', key, position: 2 ** 35 - 16 });
    expect(words(rng, 16)).toEqual(referenceWords(Buffer.from(key, 'hex'), 16, 2 ** 31 - 1));
    expect(() => rng.next()).toThrow(/used up/);
    expect(() => createRNG('x'.repeat(65_537))).toThrow(/at most 65536/);
  });
});

describe('either generator', () => {
  const seeds = fc.oneof(fc.integer(), fc.string());

  it('continues from a state that went through JSON, in any generator', () => {
    fc.assert(
      fc.property(seeds, seeds, fc.nat(200), (seed, otherSeed, used) => {
        const rng = createRNG(seed);
        words(rng, used);
        const state = JSON.parse(JSON.stringify(rng.getState()));
        const other = createRNG(otherSeed);
        other.next();
        other.setState(state);
        const expected = words(rng, 100);
        expect(words(restoreRNG(state), 100)).toEqual(expected);
        expect(words(other, 100)).toEqual(expected);
        other.setSeed(otherSeed);
        expect(words(other, 3)).toEqual(words(createRNG(otherSeed), 3));
      }),
      { seed: 2 },
    );
  });

  it('scales one word for next(max) and nextInt(n)', () => {
    fc.assert(
      fc.property(seeds, fc.integer({ min: 1, max: 2 ** 32 }), (seed, n) => {
        const unit = createRNG(seed).next();
        expect(createRNG(seed).next(n)).toBe(unit * n);
        expect(createRNG(seed).nextInt(n)).toBe(Math.floor(unit * n));
      }),
      { seed: 3 },
    );
  });

  it.each([
    [null, /algorithm/],
    [{ algorithm: 'xorshift' }, /"xorshift"/],
    [{ algorithm: 'mulberry32', state: -1 }, /"state"/],
    [{ algorithm: 'mulberry32', state: '1' }, /"state"/],
    [{ algorithm: 'chacha20', key: 'abc', position: 0 }, /"key"/],
    [{ algorithm: 'chacha20', key: 'a'.repeat(64), position: 0.5 }, /"position"/],
  ])('refuses the state %j and stays as it was', (state, message) => {
    expect(() => restoreRNG(state as never)).toThrow(message);
    const rng = createRNG('kept');
    expect(() => rng.setState(state as never)).toThrow(message);
    expect(rng.next()).toBe(createRNG('kept').next());
  });

  it('refuses an empty or unreachable range without drawing', () => {
    const rng = createRNG(1);
    for (const n of [0, -1, 1.5, NaN, 2 ** 33]) expect(() => rng.nextInt(n)).toThrow(/1 to 2\^32/);
    for (const max of [0, -1, Infinity]) expect(() => rng.next(max)).toThrow(/above 0/);
    expect(rng.getState()).toEqual(createRNG(1).getState());
  });
});

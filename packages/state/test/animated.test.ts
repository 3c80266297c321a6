import { animated, signal } from '@boardgame-core/state';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const linear = { duration: 160, easing: (t: number) => t };

it('glides, turns round from where it is, and ends exactly', () => {
  const piece = signal({ at: [0, 0], kind: 'kitten' });
  const shown = animated(piece, linear);
  piece.value = { at: [100, 10], kind: 'cat' };
  vi.advanceTimersByTime(80);
  expect(shown.value).toEqual({ at: [50, 5], kind: 'cat' });
  piece.value = { at: [0, 5], kind: 'cat' };
  vi.advanceTimersByTime(80);
  expect(shown.value.at).toEqual([25, 5]);
  vi.advanceTimersByTime(80);
  expect(shown.value).toBe(piece.value);
  expect(vi.getTimerCount()).toBe(0);
});

it('interpolates as told, and stops at its target', () => {
  const text = signal('');
  const shown = animated(text, { ...linear, interpolate: (_, to, t) => to.slice(0, t * 4) });
  text.value = 'boop';
  vi.advanceTimersByTime(80);
  expect(shown.value).toBe('bo');
  shown.stop();
  text.value = 'later';
  expect([shown.value, vi.getTimerCount()]).toEqual(['boop', 0]);
});

it('honours reduced motion unless told not to', () => {
  vi.stubGlobal('matchMedia', () => ({ matches: true }));
  const n = signal(0);
  const [calm, moving] = [animated(n), animated(n, { reducedMotion: false })];
  n.value = 1;
  expect([calm.value, moving.value]).toEqual([1, 0]);
});

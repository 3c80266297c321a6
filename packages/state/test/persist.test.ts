import { readFileSync } from 'node:fs';
import { persist, signal } from '@boardgame-core/state';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function setUp(text: string | null = null, interval = 0) {
  const storage = {
    text,
    full: false,
    getItem: () => storage.text,
    setItem(_: string, next: string) {
      if (storage.full) throw new DOMException('The quota is used up', 'QuotaExceededError');
      storage.text = next;
    },
  };
  const value = signal<unknown>('default');
  const errors: string[] = [];
  const link = persist(value, {
    key: 'k',
    storage,
    interval,
    validate: (stored) => stored !== 'invalid',
    onError: (error) => errors.push(error.message),
  });
  return { storage, value, errors, link };
}

it('reads and writes format 1', () => {
  const text = readFileSync(new URL('fixtures/persisted-1.txt', import.meta.url), 'utf8').trim();
  const settings = { volume: 3, names: ['Åse'] };
  expect(setUp(text).value.value).toEqual(settings);
  const { storage, value } = setUp();
  expect(storage.text).toBeNull();
  value.value = settings;
  expect(storage.text).toBe(text);
});

it.each([
  '',
  '{"form',
  'null',
  '{"format":1}',
  '{"format":2,"value":1}',
  '{"format":1,"value":"invalid"}',
])('reports %j and leaves it stored until told otherwise', (text) => {
  const { storage, value, errors, link } = setUp(text);
  expect([value.value, link.damaged.value]).toEqual(['default', text]);
  value.value = 1;
  link.flush();
  expect(errors).toEqual([expect.stringContaining('Could not load "k"')]);
  expect(storage.text).toBe(text);
  link.overwrite();
  value.value = 2;
  expect([setUp(storage.text).value.value, link.error.value]).toEqual([2, null]);
});

it('reports a full storage, and recovers', () => {
  const { storage, value, link } = setUp();
  storage.full = true;
  value.value = 1;
  expect(link.error.value?.message).toBe('Could not store "k": The quota is used up');
  storage.full = false;
  link.flush();
  expect([setUp(storage.text).value.value, link.error.value]).toEqual([1, null]);
});

it.each([new Map(), new Date(0), NaN, [undefined], () => 1, 1n].map((bad) => [bad]))(
  'does not replace a good value with a lossy copy of %s',
  (bad) => {
    const { storage, value, errors } = setUp();
    value.value = 1;
    value.value = { bad };
    expect(errors).toEqual([expect.stringContaining('JSON cannot hold')]);
    expect(setUp(storage.text).value.value).toBe(1);
  },
);

it('reports a missing storage', () => {
  vi.stubGlobal('localStorage', undefined);
  expect(persist(signal(1), { key: 'k', onError() {} }).error.value?.message).toMatch(/not load/);
});

it('gathers changes, and writes them when the page is left or it is stopped', () => {
  vi.useFakeTimers();
  const page = new EventTarget();
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  const { storage, value, link } = setUp(null, 100);
  const stored = () => setUp(storage.text).value.value;
  value.value = 1;
  value.value = 2;
  expect(storage.text).toBeNull();
  vi.advanceTimersByTime(100);
  expect(stored()).toBe(2);
  value.value = 3;
  page.dispatchEvent(new Event('pagehide'));
  expect(stored()).toBe(3);
  value.value = 4;
  link.stop();
  value.value = 5;
  vi.runAllTimers();
  expect(stored()).toBe(4);
});

it('refuses data too deep to walk, in storage and in the signal', () => {
  const deep = '['.repeat(20_000) + ']'.repeat(20_000);
  expect(setUp(`{"format":${deep}}`).errors).toEqual([expect.stringMatching(/no format number/)]);
  const { value, errors } = setUp(`{"format":1,"value":${deep}}`);
  expect(errors).toEqual([expect.stringMatching(/over 200 deep/)]);
  expect(value.value).toBe('default');

  const fresh = setUp();
  fresh.value.value = JSON.parse(deep);
  expect(fresh.errors).toEqual([expect.stringMatching(/Could not store .* over 200 deep/)]);
});

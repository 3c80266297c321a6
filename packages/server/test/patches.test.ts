import { createGameCommandRegistry } from '@boardgame-core/game-host';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { host } from './support/harness';

/** A game whose view is each of these values in turn. */
async function slideShow(slides: unknown[]) {
  const { registry } = createGameCommandRegistry<{ at: number }>().add('setup', async function () {
    for (;;) {
      await this.prompt('next');
      this.context.produce((state) => void state.at++);
    }
  });
  const view = ({ at }: { at: number }) => slides[at];
  const show = { registry, createInitialState: () => ({ at: 0 }), view };
  const { lobby } = await host({ games: { show }, limits: { messagesPerSecond: 1e6 } });
  return lobby.join<Record<string, unknown>>((await lobby.create('show')).matchId);
}

/** The same members in a fixed order, with `__proto__` read as the plain key that it must be. */
function canonical(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(canonical);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  const members = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return { members: members.map(([key, member]) => [key, canonical(member)]) };
}

it('bring a view from any JSON value to any other', async () => {
  // Few keys and leaves, so that one value is often much like the last.
  const key = fc.constantFrom('a', '0', '__proto__', 'constructor', 'length', 'toJSON', '');
  const { value } = fc.letrec<{ value: unknown }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      fc.constantFrom(null, true, 0, 1.5, '', 'x\0\ud800'),
      { weight: 2, arbitrary: fc.array(tie('value'), { maxLength: 4 }) },
      { weight: 3, arbitrary: fc.dictionary(key, tie('value'), { maxKeys: 5 }) },
    ),
  }));
  const slides = fc
    .sample(value, { seed: 3, numRuns: 1000 })
    .map((one): unknown => JSON.parse(JSON.stringify(one)));
  const seat = await slideShow(slides);
  for (const slide of slides.slice(1)) {
    expect(await seat.submit('next')).toBeNull();
    expect(canonical(seat.view.value)).toEqual(canonical(slide));
  }
  expect(Object.keys(Object.prototype)).toEqual([]);
});

it('keep the objects that did not change, and take undefined for absent', async () => {
  const seat = await slideShow([
    { still: { deep: [1] }, list: [{ n: 1 }, { n: 2 }, { n: 3 }], gone: 1 },
    { still: { deep: [1] }, list: [{ n: 1 }, { n: 3 }], gone: undefined },
  ]);
  const before = seat.view.value;
  await seat.submit('next');
  expect(seat.view.value).toStrictEqual({ still: { deep: [1] }, list: [{ n: 1 }, { n: 3 }] });
  expect(seat.view.value.still).toBe(before.still);
  expect((seat.view.value.list as unknown[])[1]).toBe((before.list as unknown[])[2]);
  expect(before.list).toHaveLength(3);
});

import * as r from '@boardgame-core/regions';
import { createRNG } from '@boardgame-core/rng';
import { mutableSignal } from '@boardgame-core/state';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectInStep } from './invariants';

function create() {
  const parts: Record<string, r.Part> = {};
  const regions = [
    r.createRegion('deck', [{ name: 'i', min: 0 }]),
    r.createRegion('hand', [{ name: 'i', min: -1, max: 2, align: 'center' }]),
    r.createRegion('row', [{ name: 'i', max: 1, align: 'end' }]),
    r.createRegion('bag', []),
    r.createRegion('board', [
      { name: 'row', min: 0, max: 1, align: 'start' },
      { name: 'col', min: 0, max: 1 },
    ]),
  ];
  r.addParts(parts, r.createParts({ sides: 2 }, 8, 'p'), regions[0]);
  return { parts, regions };
}
type State = ReturnType<typeof create>;

const step = fc.record({
  kind: fc.nat(12),
  part: fc.integer({ min: 1, max: 8 }),
  from: fc.nat(4),
  to: fc.nat(4),
  count: fc.nat(3),
  cell: fc.tuple(fc.integer({ min: -1, max: 2 }), fc.nat(1)),
});
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

function apply({ parts, regions }: State, { kind, count, cell, ...picks }: Step): unknown {
  const part = parts[`p-${picks.part}`]!;
  const home = regions.find((region) => region.id === part.regionId);
  const [from, to] = [regions[picks.from]!, regions[picks.to]!];
  const position = cell.slice(0, to.axes.length);
  const some = r.partsIn(from, parts).slice(0, count);
  const positions = some.map((_, i) => position.map((n) => n + (i >> 1)));
  const operations = [
    () => r.moveToRegion(part, home, to, position),
    () => r.moveToRegion(part, home === to ? null : home, to),
    () => r.moveToRegion(part, from, to, parts['p-1']!.position),
    () => r.moveToRegionAll(some, from === to ? null : from, to, positions),
    () => r.removeFromRegion(part, from),
    () => r.applyAlign(from, parts),
    () => r.shuffle(from, parts, createRNG(count)),
    () => r.draw(from, parts, to, count),
    () => r.deal(regions[0]!, parts, [from, to], count),
    () => r.moveToTop(some, from, to),
    () => r.addParts(parts, [{ ...part, id: `new-${count}` }], to),
    () => r.findLines(from, parts, 2, () => true).map((line) => line.map((p) => r.flip(p))),
    () => {
      for (const id of from.childIds) r.removeFromRegion(parts[id]!, from);
      expect(from.childIds.length).toBe(0);
    },
  ];
  return operations[kind]!();
}

/** What a step gave, or why it was refused. */
function attempt(state: State, next: Step) {
  const before = JSON.stringify(state);
  try {
    return JSON.stringify(apply(state, next));
  } catch (error) {
    expect(String(error)).toMatch(/outside|not in|room for|Cannot take|Cannot deal|already/);
    expect(JSON.stringify(state)).toBe(before);
    return String(error);
  }
}

it('stays in step under any operations, and the same in place as on drafts', () => {
  const turns = fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 8 });
  fc.assert(
    fc.property(turns, (turns) => {
      const plain = create();
      const live = mutableSignal(create());
      for (const steps of turns) {
        const results = steps.map((next) => attempt(plain, next));
        live.produce((draft) => {
          // Nothing else reads this draft first, so the functions meet it untouched.
          const drafted = steps.map((next) => {
            try {
              return JSON.stringify(apply(draft, next));
            } catch (error) {
              return String(error);
            }
          });
          expect(drafted).toEqual(results);
        });
        expectInStep(plain);
        expectInStep(live.value);
        expect(JSON.stringify(live.value)).toBe(JSON.stringify(plain));
      }
    }),
    { seed: 1, numRuns: 80 },
  );
});

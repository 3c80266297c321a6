import * as r from '@boardgame-core/regions';
import { createRNG } from '@boardgame-core/rng';
import { mutableSignal } from '@boardgame-core/state';
import { describe, expect, it } from 'vitest';

const ids = (parts: r.Part[]) => parts.map((part) => part.id).join('');
const square = (size: number) => ['row', 'col'].map((name) => ({ name, min: 0, max: size - 1 }));

/** A region with the parts a, b, c and so on at these positions. */
function layout(axes: r.RegionAxis[], ...positions: number[][]) {
  const region = r.createRegion('here', axes);
  const list = positions.map((position, i) => r.createPart({ position }, (10 + i).toString(36)));
  r.moveToRegionAll(list, null, region);
  return { region, parts: Object.fromEntries(list.map((part) => [part.id, part])) };
}

describe('regions', () => {
  it('refuse bad axes and visibility', () => {
    expect(() => r.createRegion('x', [{ name: 'i', min: 2, max: 1 }])).toThrow(/min 2 above/);
    expect(() => r.createRegion('x', [{ name: 'i', max: 0.5 }])).toThrow(/whole number/);
    expect(() => r.createRegion('x', [{ name: 'i', align: 'left' as never }])).toThrow(/"left"/);
    expect(() => r.createRegion('x', undefined as never)).toThrow(/list of 0 to 8 axes/);
    expect(() => r.createRegion('x', [], { visibleTo: 'p1' as never })).toThrow(/list of players/);
  });

  it.each([[[3, 0]], [[0, -1]], [[0]], [[0, 0, 0]], [[0.5, 0]], [[NaN, 0]], [['1', '1']], ['11']])(
    'refuse the position %j',
    (position) => {
      const { region, parts } = layout(square(3), [1, 1]);
      expect(() => r.moveToRegion(parts.a!, region, region, position as never)).toThrow(
        'is outside region "here": expected whole numbers [row 0..2, col 0..2]',
      );
      expect({ region, parts }).toEqual(layout(square(3), [1, 1]));
    },
  );

  it('uncover the part beneath one that leaves', () => {
    const { region, parts } = layout(square(3), [1, 1], [1, 1], [1, 1]);
    expect(ids(r.partsAt(region, parts, [1, 1]))).toBe('abc');
    r.removeFromRegion(parts.b!, region);
    expect(region.partMap).toEqual({ '1,1': 'c' });
    r.moveToRegion(parts.c!, region, region, [0, 2]);
    expect(region.partMap).toEqual({ '1,1': 'a', '0,2': 'c' });
    expect(r.getPartAtPosition(parts, 'here', [1, 1])).toBe(parts.a);
    expect(r.isCellOccupied(parts, 'here', [0, 2])).toBe(true);
    expect(r.isCellOccupied(parts, 'there', [0, 2])).toBe(false);
    expect(r.findPartById(parts, 'constructor')).toBeUndefined();
  });

  it('explain a part that was not taken from the draft', () => {
    const state = mutableSignal(layout([], []));
    state.produce(() => {});
    const stale = state.value.parts.a!;
    expect(() => state.produce((s) => r.removeFromRegion(stale, s.region))).toThrow(/the draft/);
  });

  it('never read the parts of another region', () => {
    const { region, parts } = layout(square(3), [0, 0], [0, 1], [2, 2]);
    Object.defineProperty(parts, 'far', { enumerable: true, get: () => expect.unreachable() });
    expect(r.partAt(region, parts, [0, 1])).toBe(parts.b);
    expect(r.findLines(region, parts, 2, () => true).map(ids)).toEqual(['ab']);
    r.shuffle(region, parts, createRNG(1));
    r.applyAlign(region, parts);
    expect(r.draw(region, parts, r.createRegion('hand', []), 2)).toHaveLength(2);
  });

  it.each([
    [{ min: 0, max: 9, align: 'start' }, [2, 0, 1, 1]],
    [{ min: 0, max: 9, align: 'end' }, [9, 7, 8, 8]],
    [{ min: 0, max: 10, align: 'center' }, [6, 4, 5, 5]],
    [{ min: 0, max: 9, align: 'center' }, [5, 3, 4, 4]],
    [{ align: 'start' }, [2, 0, 1, 1]],
    [{}, [8, 1, 4, 4]],
  ] as const)('align along %j', (axis, expected) => {
    const { region, parts } = layout([{ name: 'i', ...axis }], [8], [1], [4], [4]);
    r.applyAlign(region, parts);
    expect(Object.values(parts).map((part) => part.position[0])).toEqual(expected);
    expect(region.childIds.join('')).toBe('bcda');
  });
});

describe('shuffle', () => {
  it.each([
    [[{ name: 'i' }], [[0], [5], [9]]],
    [[], [[], [], []]],
  ])('reaches every order once with the axes %j', (axes, positions) => {
    const orders = ['00', '01', '10', '11', '20', '21'].map((draws) => {
      const { region, parts } = layout(axes, ...positions);
      r.shuffle(region, parts, { nextInt: (n) => Number(draws[3 - n]) });
      expect(r.partsIn(region, parts).map((part) => part.position)).toEqual(positions);
      return ids(r.partsIn(region, parts));
    });
    expect(new Set(orders).size).toBe(6);
  });

  it('leaves no trace of the old order, and keeps its sequence', () => {
    const one = layout(square(2), [0, 0], [0, 1], [1, 1], [1, 1]);
    const two = layout(square(2), [1, 1], [1, 1], [0, 1], [0, 0]);
    for (const { region, parts } of [one, two]) r.shuffle(region, parts, createRNG(12345));
    expect(JSON.stringify(one)).toBe(JSON.stringify(two));
    expect(one.region.childIds.join('')).toMatchInlineSnapshot(`"bcad"`);
  });
});

describe('decks', () => {
  const hand = (id: string, max = 9) => r.createRegion(id, [{ name: 'i', min: 0, max }]);

  it('draw from the highest position, or the last arrival', () => {
    const deck = layout([{ name: 'i' }], [10], [-2], [9]);
    expect(r.topPart(deck.region, deck.parts)?.id).toBe('a');
    expect(ids(r.draw(deck.region, deck.parts, hand('h'), 3))).toBe('acb');
    expect(r.topPart(deck.region, deck.parts)).toBeUndefined();
    const pile = layout([], [], [], []);
    expect(ids(r.draw(pile.region, pile.parts, hand('h'), 2))).toBe('cb');
  });

  it('deal one at a time, or not at all', () => {
    const { region, parts } = layout([], [], [], [], [], []);
    const hands = [hand('x'), hand('y', 1)];
    expect(r.deal(region, parts, hands, 2).map(ids)).toEqual(['ec', 'db']);
    expect(() => r.deal(region, parts, hands, 1)).toThrow('take 2 from region "here": it has 1');
    expect(() => r.draw(region, parts, hands[1]!)).toThrow('"y" has room for 0 more, not 1');
    expect(() => r.draw(region, parts, hands[0]!, -1)).toThrow(/whole number/);
    expect(region.childIds).toEqual(['a']);
  });

  it('fill above the top, then the gaps', () => {
    const { region, parts } = layout([{ name: 'i', min: 0, max: 3 }], [0], [2]);
    r.addParts(parts, r.createParts({ position: [] as number[] }, 2, 'n'), region);
    expect(region.partMap).toEqual({ 0: 'a', 1: 'n-2', 2: 'b', 3: 'n-1' });
  });
});

describe('grids', () => {
  const { region, parts } = layout(square(4), [0, 3], [1, 2], [2, 1], [3, 0], [3, 1], [3, 2]);

  it('list cells and neighbours', () => {
    expect([r.cellsOf(region).length, r.emptyCells(region).length]).toEqual([16, 10]);
    expect(r.neighbours(region, [0, 0]).join(' ')).toBe('0,1 1,0 1,1');
    expect(r.neighbours(region, [1, 1], { diagonals: false }).join(' ')).toBe('0,1 1,0 1,2 2,1');
    expect(() => r.cellsOf(r.createRegion('x', [{ name: 'i' }]))).toThrow(/needs min and max/);
    expect(() => r.cellsOf(r.createRegion('x', square(2000)))).toThrow(/at most/);
  });

  it('have the known numbers of lines', () => {
    const axis = (max: number) => ({ name: 'n', min: 1, max });
    const count = (sizes: number[], length: number) =>
      r.gridLines(r.createRegion('x', sizes.map(axis)), length).length;
    expect([count([3, 3], 3), count([6, 7], 4), count([4, 4, 4], 4)]).toEqual([8, 69, 76]);
  });

  it('find lines of matching parts', () => {
    const lines = (matches: (part: r.Part) => boolean, diagonals = true) =>
      r.findLines(region, parts, 3, matches, { diagonals }).map(ids);
    expect(lines(() => true)).toEqual(['abc', 'bcd', 'def']);
    expect(lines((part) => part.id !== 'd')).toEqual(['abc']);
    expect(lines(() => true, false)).toEqual(['def']);
    expect(() => r.findLines(region, parts, 1, () => true)).toThrow(/from 2/);
  });
});

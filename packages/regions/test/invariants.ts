import { findRegions, isInside, type Part } from '@boardgame-core/regions';
import { expect } from 'vitest';

/** Every object and array in a value, once for each place that holds it. */
function objectsIn(value: unknown): object[] {
  if (typeof value !== 'object' || value === null) return [];
  return [value, ...Object.values(value).flatMap(objectsIn)];
}

/** Works out from the parts what each region must say, and checks that the state is a JSON tree. */
export function expectInStep(state: { parts: Record<string, Part> }) {
  for (const region of findRegions(state)) {
    const held = Object.values(state.parts).filter((part) => part.regionId === region.id);
    expect(region.childIds.toSorted()).toEqual(held.map((part) => part.id).sort());
    expect(held.every((part) => isInside(region, part.position))).toBe(true);
    const stacks: Record<string, string[]> = {};
    for (const id of region.childIds) (stacks[state.parts[id]!.position.join()] ??= []).push(id);
    const cells = Object.entries(stacks);
    expect(region.partMap).toEqual(Object.fromEntries(cells.map(([key, ids]) => [key, ids.pop()])));
    const covered = cells.filter(([, ids]) => ids.length > 0);
    expect(region.covered).toEqual(covered.length > 0 ? Object.fromEntries(covered) : undefined);
  }
  expect(JSON.parse(JSON.stringify(state))).toStrictEqual(state);
  const objects = objectsIn(state);
  expect(new Set(objects).size).toBe(objects.length);
}

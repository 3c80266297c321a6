import { checkListed, placements } from './cells';
import type { Part } from './part';
import { peek, peekAxes, peekChildIds, peekPartMap, peekPosition } from './peek';
import { cellKey, comparePositions } from './position';
import type { Region } from './region';

/** The part with this id, if there is one. */
export function findPartById<TMeta = unknown>(
  parts: Record<string, Part<TMeta>>,
  id: string,
): Part<TMeta> | undefined {
  return Object.hasOwn(parts, id) ? parts[id] : undefined;
}

function searchCell(
  parts: Record<string, Part>,
  regionId: string,
  position: readonly number[],
): string | undefined {
  return Object.keys(parts).find((id) => {
    const part = peek(parts, id);
    return part.regionId === regionId && comparePositions(peekPosition(part), position) === 0;
  });
}

/** A part in this cell, found by searching all parts. With the region at hand, use `partAt`. */
export function getPartAtPosition<TMeta = unknown>(
  parts: Record<string, Part<TMeta>>,
  regionId: string,
  position: readonly number[],
): Part<TMeta> | undefined {
  const id = searchCell(parts, regionId, position);
  return id === undefined ? undefined : parts[id];
}

/** Whether a part is in this cell, by searching all parts. With the region at hand, use `partIdAt`. */
export function isCellOccupied<TMeta = unknown>(
  parts: Record<string, Part<TMeta>>,
  regionId: string,
  position: readonly number[],
): boolean {
  return searchCell(parts, regionId, position) !== undefined;
}

export function listedPart<P extends Part>(
  region: Region,
  parts: Record<string, P>,
  id: string,
): P {
  checkListed(region, parts, id);
  return parts[id]!;
}

/** The id of a cell's top part; `undefined` for an empty cell or one outside the region. */
export function partIdAt(region: Region, position: readonly number[]): string | undefined {
  return peekPartMap(region)[cellKey(position)];
}

/** A cell's top part; `undefined` for an empty cell or one outside the region. */
export function partAt<P extends Part>(
  region: Region,
  parts: Record<string, P>,
  position: readonly number[],
): P | undefined {
  const id = partIdAt(region, position);
  return id === undefined ? undefined : listedPart(region, parts, id);
}

/** All the parts in a cell, from the bottom up. */
export function partsAt<P extends Part>(
  region: Region,
  parts: Record<string, P>,
  position: readonly number[],
): P[] {
  const top = partIdAt(region, position);
  if (top === undefined) return [];
  const beneath = peek(region, 'covered')?.[cellKey(position)] ?? [];
  return [...beneath, top].map((id) => listedPart(region, parts, id));
}

/** A region's parts from the bottom up: by position, or by arrival where it has no axes. */
export function partsIn<P extends Part>(region: Region, parts: Record<string, P>): P[] {
  return peekAxes(region).length === 0
    ? [...peekChildIds(region)].map((id) => listedPart(region, parts, id))
    : placements(region, parts).map(({ id }) => parts[id]!);
}

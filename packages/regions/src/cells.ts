import type { Part } from './part';
import { peek, peekChildIds, peekPosition } from './peek';
import { cellKey, comparePositions, type Position } from './position';
import type { Region } from './region';

/** Puts an id on top of a cell. */
export function enterCell(region: Region, key: string, id: string): void {
  const { partMap } = region;
  const top = partMap[key];
  partMap[key] = id;
  if (top === undefined) return;
  const covered = region.covered;
  if (covered) (covered[key] ??= []).push(top);
  else region.covered = { [key]: [top] };
}

/** Takes an id out of a cell, uncovering the one beneath it. */
export function leaveCell(region: Region, key: string, id: string): void {
  const { partMap, covered } = region;
  const beneath = covered && peek(covered, key);
  if (!beneath) {
    if (partMap[key] === id) delete partMap[key];
    return;
  }
  const rest = [...beneath];
  if (partMap[key] === id) partMap[key] = rest.pop()!;
  else if (rest.includes(id)) rest.splice(rest.indexOf(id), 1);
  if (rest.length > 0) covered[key] = rest;
  else if (Reflect.ownKeys(covered).length > 1) delete covered[key];
  else delete region.covered;
}

/** Makes the region list exactly these ids, each at the position of the same index. */
export function fillCells(region: Region, ids: string[], positions: readonly Position[]): void {
  const partMap: Record<string, string> = {};
  let covered: Record<string, string[]> | undefined;
  for (let i = 0; i < ids.length; i++) {
    const key = cellKey(positions[i]!);
    const top = partMap[key];
    if (top !== undefined) ((covered ??= {})[key] ??= []).push(top);
    partMap[key] = ids[i]!;
  }
  region.childIds = ids;
  region.partMap = partMap;
  if (covered) region.covered = covered;
  else if ('covered' in region) delete region.covered;
}

/** Checks that an id which the region lists is in `parts`. */
export function checkListed(region: Region, parts: Record<string, Part>, id: string): void {
  if (!Object.hasOwn(parts, id)) {
    throw new Error(`Region "${region.id}" lists the part "${id}", which is not in parts`);
  }
}

/** A part's id and position, read without drafting it. */
export interface Placement {
  id: string;
  position: Position;
}

/** Where a region's parts lie, by position, and from the bottom up within a cell. */
export function placements(region: Region, parts: Record<string, Part>): Placement[] {
  const found: Placement[] = [];
  for (const id of peekChildIds(region)) {
    checkListed(region, parts, id);
    found.push({ id, position: peekPosition(peek(parts, id)) });
  }
  return found.sort((a, b) => comparePositions(a.position, b.position));
}

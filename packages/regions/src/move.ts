import { enterCell, leaveCell } from './cells';
import type { Part } from './part';
import { peekChildIds, peekPosition } from './peek';
import { cellKey, checkedPosition } from './position';
import type { Region } from './region';

// `childIds` is replaced and never edited. A loop over it may then move the parts it visits, and
// acts the same on a draft as in place. It is also far cheaper than splicing through a proxy.

function checkWritable(thing: Part | Region): void {
  if (!Object.isExtensible(thing)) {
    throw new TypeError(`"${thing.id}" is frozen: inside produce, take it from the draft`);
  }
}

function notIn(part: Part, region: Region): Error {
  const place = part.regionId ? `"${part.regionId}"` : 'no region';
  return new Error(`Part "${part.id}" is in ${place}, not in "${region.id}"`);
}

/** Takes a part off a region's lists. One that only names the region, from its template, is on none. */
function unlist(part: Part, region: Region): void {
  const id = part.id;
  const ids = peekChildIds(region);
  const index = ids.indexOf(id);
  if (index < 0) return;
  const rest = [...ids];
  rest.splice(index, 1);
  region.childIds = rest;
  leaveCell(region, cellKey(peekPosition(part)), id);
}

function checkSource(part: Part, source: Region | null | undefined): void {
  checkWritable(part);
  if (!source) return;
  checkWritable(source);
  if (part.regionId !== source.id) throw notIn(part, source);
}

/**
 * Moves a part to a cell, on top of whatever is there. With no position it keeps its own.
 * `source` may be `null` only when no other region holds the part.
 */
export function moveToRegion(
  part: Part,
  source: Region | null | undefined,
  target: Region,
  position?: readonly number[],
): void {
  checkSource(part, source);
  checkWritable(target);
  const cell = checkedPosition(target, position ?? peekPosition(part));
  if (source) unlist(part, source);
  else if (part.regionId === target.id) unlist(part, target);
  const id = part.id;
  part.regionId = target.id;
  part.position = cell;
  target.childIds = [...peekChildIds(target), id];
  enterCell(target, cellKey(cell), id);
}

/** Moves several parts, in order, each to the position of the same index. All move, or none. */
export function moveToRegionAll(
  parts: Readonly<Record<string, Part>> | readonly Part[],
  source: Region | null | undefined,
  target: Region,
  positions?: readonly (readonly number[])[],
): void {
  const list: Part[] = Object.values(parts);
  if (positions && positions.length !== list.length) {
    throw new RangeError(`Got ${positions.length} positions for ${list.length} parts`);
  }
  checkWritable(target);
  const moving = new Set<string>();
  const cells = list.map((part, i) => {
    checkSource(part, source);
    if (moving.has(part.id)) throw new Error(`Part "${part.id}" is given twice`);
    moving.add(part.id);
    return checkedPosition(target, positions ? positions[i]! : peekPosition(part));
  });
  if (list.length === 0) return;

  const holder = source ?? target;
  const holderId = holder.id;
  const targetId = target.id;
  holder.childIds = [...peekChildIds(holder)].filter((id) => !moving.has(id));
  list.forEach((part, i) => {
    const id = part.id;
    if (part.regionId === holderId) leaveCell(holder, cellKey(peekPosition(part)), id);
    part.regionId = targetId;
    part.position = cells[i]!;
    enterCell(target, cellKey(cells[i]!), id);
  });
  target.childIds = [...peekChildIds(target), ...moving];
}

/** Takes a part out of its region. It stays in `parts`, with the `regionId` `''`. */
export function removeFromRegion(part: Part, region: Region): void {
  checkSource(part, region);
  unlist(part, region);
  part.regionId = '';
}

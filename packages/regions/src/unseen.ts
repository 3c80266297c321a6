import { fillCells, placements } from './cells';
import { findRegions } from './find-regions';
import type { Part } from './part';
import type { Position } from './position';
import { isVisibleTo, type Region } from './region';

/** A state that keeps its parts in `parts`, and its regions anywhere else. */
export interface StateWithParts {
  parts: Record<string, Part>;
}

export type PartOf<S extends StateWithParts> = S['parts'][string];

/** The field names of any member of a union of parts. */
export type FieldOf<P> = P extends unknown ? Exclude<keyof P, 'id'> & string : never;

/** What `hideUnseen` and `dealUnseen` take. Give both the same. */
export interface VisibilityOptions<K extends string = string> {
  /** The fields that a part shows even when it is unseen, such as which deck it is from. */
  keep?: readonly K[];
}

/** A region whose faces the player may not see, with its contents in order of position. */
export interface UnseenRegion {
  region: Region;
  parts: Part[];
  positions: Position[];
}

/** A state's parts as one player finds them. Neither list's order depends on a secret. */
export interface Sight {
  /** Sorted. */
  seenIds: string[];
  /** Sorted by region id. */
  unseen: UnseenRegion[];
}

function outOfStep(id: string, regionId: string): Error {
  return new Error(
    `Cannot tell who may see part "${id}": its regionId and the childIds of "${regionId}" ` +
      `disagree. Place parts with addParts or moveToRegion, naming the region they leave`,
  );
}

/** Splits the parts into seen and unseen. Where that is in doubt it throws, and shows nothing. */
export function survey(state: StateWithParts, player: string | null): Sight {
  const { parts } = state;
  if (typeof parts !== 'object' || parts === null || Array.isArray(parts)) {
    throw new TypeError('To hide parts, the state must keep them by id in its field "parts"');
  }
  const visible = new Map<string, boolean>();
  const unseen: UnseenRegion[] = [];
  const regions = findRegions(state);
  for (const region of regions) {
    if (visible.has(region.id)) throw new Error(`The state has two regions "${region.id}"`);
    visible.set(region.id, isVisibleTo(region, player));
  }
  let listed = 0;
  for (const region of regions) {
    if (visible.get(region.id)) {
      for (const id of region.childIds) {
        if (visible.get(parts[id]?.regionId ?? '') === false) throw outOfStep(id, region.id);
      }
      continue;
    }
    const entry: UnseenRegion = { region, parts: [], positions: [] };
    for (const { id, position } of placements(region, parts)) {
      const part = parts[id]!;
      if (part.regionId !== region.id) throw outOfStep(id, region.id);
      entry.parts.push(part);
      entry.positions.push(position);
    }
    listed += entry.parts.length;
    unseen.push(entry);
  }

  const ids = Object.keys(parts);
  const seenIds = ids.filter((id) => visible.get(parts[id]!.regionId) !== false);
  if (seenIds.length + listed !== ids.length) {
    for (const { region } of unseen) {
      const stray = ids.find(
        (id) => parts[id]!.regionId === region.id && !region.childIds.includes(id),
      );
      if (stray !== undefined) throw outOfStep(stray, region.id);
    }
    throw new Error('A hidden region lists a part twice');
  }
  unseen.sort((a, b) => (a.region.id < b.region.id ? -1 : 1));
  return { seenIds: seenIds.sort(), unseen };
}

/** A copy of an unseen region that holds other ids, with nothing left of its history. */
export function refilled({ region, positions }: UnseenRegion, ids: string[]): Region {
  const { covered: _, ...copy } = region;
  fillCells(copy, ids, positions);
  return copy;
}

/** The fields that backs show. A side means little without the number of sides. */
export function keptFields({ keep = [] }: VisibilityOptions): string[] {
  if (keep.includes('id')) throw new Error('A back cannot keep "id": it would give the part away');
  const fields = new Set(keep.includes('side') ? [...keep, 'sides'] : keep);
  fields.delete('regionId');
  fields.delete('position');
  return [...fields];
}

export function fieldOf(part: Part, field: string): unknown {
  return Object.hasOwn(part, field) ? (part as Record<string, unknown>)[field] : undefined;
}

import { copyJson } from './json';

const MAX_AXES = 8;

/** One dimension of a region. `min` and `max` are both included; leave one out for an open end. */
export interface RegionAxis {
  name: string;
  min?: number;
  max?: number;
  /** Where `applyAlign` gathers the parts. */
  align?: 'start' | 'end' | 'center';
}

/** Who may see the faces of a region's parts. */
export type RegionVisibility = 'everyone' | 'nobody' | string[];

/** A board, deck, hand or bag. Change what it holds only through this package's functions. */
export interface Region {
  id: string;
  axes: RegionAxis[];
  /** The ids of its parts, in order of arrival; `shuffle` and `applyAlign` put them by position. */
  childIds: string[];
  /** The id of the top part of each occupied cell, keyed such as `'1,1'`. */
  partMap: Record<string, string>;
  /** The ids beneath the top of each shared cell, lowest first. Absent while no cell is shared. */
  covered?: Record<string, string[]>;
  /** Everyone, when absent. */
  visibleTo?: RegionVisibility;
}

/** What `createRegion` takes besides the axes. */
export interface RegionOptions {
  visibleTo?: 'everyone' | 'nobody' | readonly string[];
}

function checkAxis(regionId: string, { name, min, max, align }: RegionAxis): void {
  const fail = (problem: string): never => {
    throw new RangeError(`Axis "${name}" of region "${regionId}" ${problem}`);
  };
  if (typeof name !== 'string') fail('needs a name');
  for (const bound of [min, max]) {
    if (bound !== undefined && !Number.isSafeInteger(bound))
      fail(`has ${bound} for a whole number`);
  }
  if (min !== undefined && max !== undefined && min > max) fail(`has min ${min} above max ${max}`);
  if (align !== undefined && !['start', 'end', 'center'].includes(align)) {
    fail(`has align "${align}": expected start, end or center`);
  }
}

/** An empty region. With no axes it is a pile or bag, which puts no limit on positions. */
export function createRegion(
  id: string,
  axes: readonly RegionAxis[],
  { visibleTo }: RegionOptions = {},
): Region {
  if (typeof id !== 'string' || id === '')
    throw new TypeError('A region needs a non-empty text id');
  if (!(axes?.length <= MAX_AXES)) {
    throw new RangeError(`Region "${id}" needs a list of 0 to ${MAX_AXES} axes`);
  }
  for (const axis of axes) checkAxis(id, axis);
  const region: Region = { id, axes: copyJson([...axes], `${id}.axes`), childIds: [], partMap: {} };
  if (visibleTo !== undefined) {
    region.visibleTo = copyJson(visibleTo, `${id}.visibleTo`) as RegionVisibility;
    // Refuses a misspelt value now, and not at the first view.
    isVisibleTo(region, null);
  }
  return region;
}

/** Whether a player, or a spectator (`null`), may see the faces of a region's parts. */
export function isVisibleTo({ id, visibleTo }: Region, player: string | null): boolean {
  if (visibleTo === undefined || visibleTo === 'everyone') return true;
  if (visibleTo === 'nobody') return false;
  if (!Array.isArray(visibleTo)) {
    throw new TypeError(
      `Region "${id}" has visibleTo ${JSON.stringify(visibleTo)}: ` +
        `expected 'everyone', 'nobody' or a list of players`,
    );
  }
  return player !== null && visibleTo.includes(player);
}

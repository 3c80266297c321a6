import type { RNG } from '@boardgame-core/rng';
import { copyJson } from './json';

const MAX_COUNT = 1_000_000;

/** A card, token or die, with the game's own fields `TMeta`. Its id never changes. */
export type Part<TMeta = unknown> = {
  id: string;
  /** The region that holds it, or `''` for none. */
  regionId: string;
  position: number[];
  /** How many faces it has. */
  sides?: number;
  /** The face that is up, from 0 (also when absent) to `sides - 1`. */
  side?: number;
} & TMeta;

/** A part without its id. `regionId` defaults to `''` and `position` to `[]`. */
export type PartTemplate<TMeta = unknown> = {
  regionId?: string;
  position?: number[];
  sides?: number;
  side?: number;
} & TMeta;

/** A new part, deeply copied from the template. No region lists it until it is moved to one. */
export function createPart<TMeta = unknown>(
  template: PartTemplate<TMeta>,
  id: string,
): Part<TMeta> {
  if (typeof id !== 'string' || id === '') throw new TypeError('A part needs a non-empty text id');
  const part: Part<TMeta> = { id, regionId: '', position: [], ...copyJson(template, id) };
  // The template may be another part, or a table row with an id of its own.
  part.id = id;
  if (part.sides !== undefined) checkSide(part, part.side ?? 0);
  return part;
}

/** `count` new parts, with the ids `<idPrefix>-1`, `<idPrefix>-2` and so on. */
export function createParts<TMeta = unknown>(
  template: PartTemplate<TMeta>,
  count: number,
  idPrefix: string,
): Part<TMeta>[] {
  if (!Number.isInteger(count) || count < 0 || count > MAX_COUNT) {
    throw new RangeError(`Cannot make ${count} "${idPrefix}" parts: expected 0 to ${MAX_COUNT}`);
  }
  return Array.from({ length: count }, (_, i) =>
    createPart<TMeta>(template, `${idPrefix}-${i + 1}`),
  );
}

function sidesOf({ id, sides }: Part): number {
  if (sides === undefined || !Number.isInteger(sides) || sides < 1) {
    throw new RangeError(`Part "${id}" needs "sides", a whole number from 1, but has ${sides}`);
  }
  return sides;
}

function checkSide(part: Part, side: number): void {
  const sides = sidesOf(part);
  if (!Number.isInteger(side) || side < 0 || side >= sides) {
    throw new RangeError(`Part "${part.id}" has no side ${side}: expected 0 to ${sides - 1}`);
  }
}

/** Turns a part to its next side, and from the last back to 0. */
export function flip(part: Part): void {
  part.side = ((part.side ?? 0) + 1) % sidesOf(part);
}

/** Turns a part to the given side, counted from 0. */
export function flipTo(part: Part, side: number): void {
  checkSide(part, side);
  part.side = side;
}

/** Turns a part to a random side, counted from 0, and gives that side. */
export function roll(part: Part, rng: Pick<RNG, 'nextInt'>): number {
  return (part.side = rng.nextInt(sidesOf(part)));
}

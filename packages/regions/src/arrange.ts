import type { RNG } from '@boardgame-core/rng';
import { fillCells, placements, type Placement } from './cells';
import type { Part } from './part';
import { peek, peekAxes, peekPosition } from './peek';
import { comparePositions } from './position';
import type { Region, RegionAxis } from './region';

/** Fisher-Yates, in place. */
export function permute<T>(items: T[], rng: Pick<RNG, 'nextInt'>): T[] {
  for (let i = items.length - 1; i > 0; i--) {
    const j = rng.nextInt(i + 1);
    const item = items[i]!;
    items[i] = items[j]!;
    items[j] = item;
  }
  return items;
}

function rearrange(region: Region, parts: Record<string, Part>, layout: Placement[]): void {
  for (const { id, position } of layout) {
    // A part that stays put keeps its identity, so an interface does not draw it again.
    if (comparePositions(peekPosition(peek(parts, id)), position) !== 0) {
      parts[id]!.position = [...position];
    }
  }
  fillCells(
    region,
    layout.map(({ id }) => id),
    layout.map(({ position }) => position),
  );
}

/** Deals a region's parts uniformly among the places they hold. The old order has no effect. */
export function shuffle(
  region: Region,
  parts: Record<string, Part>,
  rng: Pick<RNG, 'nextInt'>,
): void {
  const places = placements(region, parts);
  const ids = permute(places.map(({ id }) => id).sort(), rng);
  rearrange(
    region,
    parts,
    places.map(({ position }, i) => ({ id: ids[i]!, position })),
  );
}

/** Where a run of `count` cells begins. An open end is taken to be 0, or as near as it fits. */
function alignedStart({ min, max, align }: RegionAxis, count: number): number {
  const last = max === undefined ? undefined : max - count + 1;
  const first = min ?? Math.min(0, last ?? 0);
  if (align === 'start' || last === undefined) return first;
  return align === 'end' ? last : Math.floor((first + last) / 2);
}

/** Closes the gaps along each axis that has `align`. Parts keep their order and their shared cells. */
export function applyAlign(region: Region, parts: Record<string, Part>): void {
  const layout = placements(region, parts).map(({ id, position }) => ({
    id,
    position: [...position],
  }));
  peekAxes(region).forEach((axis, index) => {
    if (!axis.align) return;
    const used = [...new Set(layout.map(({ position }) => position[index]!))].sort((a, b) => a - b);
    const start = alignedStart(axis, used.length);
    const packed = new Map(used.map((value, rank) => [value, start + rank]));
    for (const { position } of layout) position[index] = packed.get(position[index]!)!;
  });
  rearrange(region, parts, layout);
}

import { peekAxes } from './peek';
import type { Region, RegionAxis } from './region';

export type Position = readonly number[];

// A string that has served as a key before is looked up several times faster than a new one.
const GRID_KEYS = /* @__PURE__ */ Array.from({ length: 1024 }, (_, i) => `${i >> 5},${i & 31}`);

/** The `partMap` key of a position. */
export function cellKey(position: Position): string {
  if (position.length === 1) return `${position[0]}`;
  if (position.length === 0) return '';
  if (position.length === 2) {
    const row = position[0]!;
    const col = position[1]!;
    if ((row & 31) === row && (col & 31) === col) return GRID_KEYS[(row << 5) | col]!;
  }
  return position.join(',');
}

/** Orders by the first coordinate, then the second, and so on. */
export function comparePositions(a: Position, b: Position): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if (a[i] !== b[i]) return a[i]! - b[i]!;
  return a.length - b.length;
}

export function fitsAxes(axes: readonly RegionAxis[], position: Position): boolean {
  if (axes.length > 0 && position.length !== axes.length) return false;
  for (let i = 0; i < position.length; i++) {
    const value = position[i]!;
    if (!Number.isSafeInteger(value)) return false;
    if (axes.length === 0) continue;
    const { min, max } = axes[i]!;
    if ((min !== undefined && value < min) || (max !== undefined && value > max)) return false;
  }
  return true;
}

/** A copy of the position for the state to own, or an error if the region has no such cell. */
export function checkedPosition(region: Region, position: Position): number[] {
  const axes = peekAxes(region);
  const isList: boolean = Array.isArray(position);
  if (!isList || !fitsAxes(axes, position)) {
    const ranges = axes.map(({ name, min, max }) => `${name} ${min ?? ''}..${max ?? ''}`);
    throw new RangeError(
      `Position ${JSON.stringify(position)} is outside region "${region.id}": ` +
        `expected whole numbers${axes.length > 0 ? ` [${ranges.join(', ')}]` : ''}`,
    );
  }
  const copy: number[] = [];
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  for (let i = 0; i < position.length; i++) copy.push(position[i]! + 0);
  return copy;
}

/** Whether the region has a cell at this position. */
export function isInside(region: Region, position: readonly number[]): boolean {
  return fitsAxes(peekAxes(region), position);
}

import type { Part } from './part';
import type { Region } from './region';

const IMMER_STATE = Symbol.for('immer-state');
type MaybeDraft = { [IMMER_STATE]?: unknown };

/**
 * Reads a field that will not be changed through the result. Reading an array or object from a
 * draft wraps it in a new proxy, which is most of a move's cost; its descriptor holds the same
 * data unwrapped. Should immer rename its symbol, only that saving is lost.
 */
export function peek<T extends object, K extends keyof T>(owner: T, key: K): T[K] {
  if (!(owner as MaybeDraft)[IMMER_STATE]) return owner[key];
  return Object.getOwnPropertyDescriptor(owner, key)?.value as T[K];
}

// The hot fields each get a reader, as V8 is fast only where a read meets few shapes and one name.

export function peekAxes(region: Region): Region['axes'] {
  return (region as MaybeDraft)[IMMER_STATE] ? peek(region, 'axes') : region.axes;
}

export function peekChildIds(region: Region): string[] {
  return (region as MaybeDraft)[IMMER_STATE] ? peek(region, 'childIds') : region.childIds;
}

export function peekPartMap(region: Region): Region['partMap'] {
  return (region as MaybeDraft)[IMMER_STATE] ? peek(region, 'partMap') : region.partMap;
}

export function peekPosition(part: Part): number[] {
  return (part as MaybeDraft)[IMMER_STATE] ? peek(part, 'position') : part.position;
}

import { MAX_DEPTH, setOwn } from './json';
import type { Region } from './region';

function isRegion(value: Partial<Region>): value is Region {
  return (
    Array.isArray(value.childIds) &&
    Array.isArray(value.axes) &&
    typeof value.id === 'string' &&
    typeof value.partMap === 'object'
  );
}

function mapNode(node: unknown, replace: (region: Region) => Region, depth: number): unknown {
  if (typeof node !== 'object' || node === null) return node;
  if (depth > MAX_DEPTH) throw new RangeError(`The state is nested over ${MAX_DEPTH} deep`);
  if (Array.isArray(node)) {
    let copy: unknown[] | undefined;
    for (let i = 0; i < node.length; i++) {
      const mapped = mapNode(node[i], replace, depth + 1);
      if (!Object.is(mapped, node[i])) (copy ??= [...(node as unknown[])])[i] = mapped;
    }
    return copy ?? node;
  }
  if (isRegion(node)) return replace(node);
  const record = node as Record<string, unknown>;
  let copy: Record<string, unknown> | undefined;
  for (const key of Object.keys(record)) {
    if (depth === 0 && key === 'parts') continue;
    const mapped = mapNode(record[key], replace, depth + 1);
    if (!Object.is(mapped, record[key])) setOwn((copy ??= { ...record }), key, mapped);
  }
  return copy ?? node;
}

/** The state with its regions replaced. Only the objects that lead to a new region are copied. */
export function mapRegions<S>(state: S, replace: (region: Region) => Region): S {
  return mapNode(state, replace, 0) as S;
}

/** The regions of a state or view, in key order, wherever they are kept outside `state.parts`. */
export function findRegions(state: unknown): Region[] {
  const found: Region[] = [];
  mapRegions(state, (region) => {
    found.push(region);
    return region;
  });
  return found;
}

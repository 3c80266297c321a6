import type { Patch } from './protocol';
import { expect, isRecord } from './read-message';

/** The patched value, which shares all that did not change. Throws if the patch does not fit. */
export function applyPatch(value: unknown, patch: Patch): unknown {
  if (typeof patch !== 'object' || patch === null) return patch;
  if (Array.isArray(patch)) {
    if (patch.length === 1) return patch[0];
    const [start, count] = patch as [number, number];
    const items = value as unknown[];
    const isPlace = (at: number): boolean => Number.isInteger(at) && at >= 0 && at <= items.length;
    expect(Array.isArray(value) && [start, count, start + count].every(isPlace), 'splice');
    return items.slice(0, start).concat(patch.slice(2), items.slice(start + count));
  }
  const isList = Array.isArray(value);
  expect(isList || isRecord(value), 'patch');
  const copy = (isList ? value.slice() : { ...(value as object) }) as Members;
  for (const [key, change] of Object.entries(patch)) {
    const removes = Array.isArray(change) && change.length === 0;
    // Only a splice changes a list's length.
    if (isList) expect(!removes && key !== 'length' && Object.hasOwn(copy, key), 'index');
    if (removes) delete copy[key];
    else if (Object.hasOwn(copy, key)) copy[key] = applyPatch(copy[key], change);
    else addMember(copy, key, applyPatch(undefined, change));
  }
  return copy;
}

type Members = Record<string, unknown>;

/** An assignment would take `__proto__` for the object's prototype. */
function addMember(target: Members, key: string, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

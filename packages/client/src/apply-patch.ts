import type { Patch } from './protocol';

/** The patched value. It shares every part that did not change with the old one. */
export function applyPatch(value: unknown, patch: Patch): unknown {
  if (typeof patch !== 'object' || patch === null) return patch;
  if (Array.isArray(patch)) {
    if (patch.length === 1) return patch[0];
    const [start, count] = patch as [number, number];
    const items = value as unknown[];
    return items.slice(0, start).concat(patch.slice(2), items.slice(start + count));
  }
  const copy = (Array.isArray(value) ? value.slice() : { ...(value as object) }) as Members;
  for (const [key, change] of Object.entries(patch)) {
    if (Array.isArray(change) && change.length === 0) delete copy[key];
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

/** How deeply parts may nest their data, and a state its regions. */
export const MAX_DEPTH = 64;

/** Assigns, taking `__proto__` for a name like any other. */
export function setOwn<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value;
  else {
    const descriptor = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(record, key, descriptor);
  }
}

/** A deep copy without undefined fields. Unlike `structuredClone`, it reads drafts. */
export function copyJson<T>(value: T, path: string, depth = 0): T {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  if (typeof value === 'number' && Number.isFinite(value)) return (value + 0) as T;
  if (depth > MAX_DEPTH) throw new RangeError(`${path} is nested over ${MAX_DEPTH} deep`);
  if (Array.isArray(value)) {
    return Array.from(value, (item: unknown, i) => copyJson(item, `${path}[${i}]`, depth + 1)) as T;
  }
  if (Object.prototype.toString.call(value) !== '[object Object]' || isInstance(value as object)) {
    throw new TypeError(
      `${path} must be JSON: a string, finite number, boolean, null, array or plain object`,
    );
  }
  const copy: Record<string, unknown> = {};
  for (const [key, item] of Object.entries(value as object)) {
    if (item !== undefined) setOwn(copy, key, copyJson(item, `${path}.${key}`, depth + 1));
  }
  return copy as T;
}

function isInstance(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

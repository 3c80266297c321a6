/** Deeper data than this is taken to contain itself. */
const MAX_DEPTH = 200;

/** The way from a root, whose name comes first, to a value inside it. */
export type Path = (string | number)[];

class NotJsonError extends TypeError {
  override readonly name = 'NotJsonError';
}

/** Throws unless JSON can hold this value, leaving its contents aside. */
export function checkJsonNode(value: unknown, path: Path): void {
  const fault = path.length > MAX_DEPTH ? `circular, or over ${MAX_DEPTH} deep` : faultOf(value);
  if (fault === undefined) return;
  const steps = path.slice(1, 20).map((key) => {
    return typeof key === 'string' && /^[\p{L}_$][\w$]*$/u.test(key)
      ? `.${key}`
      : `[${JSON.stringify(key)}]`;
  });
  throw new NotJsonError(
    `${path[0]}${steps.join('')} is ${fault}, which JSON cannot hold. Expected plain objects, arrays, text, finite numbers, booleans and null.`,
  );
}

function faultOf(value: unknown): string | undefined {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return undefined;
    case 'number':
      return Number.isFinite(value) ? undefined : String(value);
    case 'undefined':
      return 'undefined';
    case 'object': {
      if (value === null || Array.isArray(value)) return undefined;
      const prototype = Object.getPrototypeOf(value) as object | null;
      // Another realm's plain objects have another Object.prototype.
      const plain =
        prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
      return plain ? undefined : `an instance of ${value.constructor?.name || 'a class'}`;
    }
    default:
      return `a ${typeof value}`;
  }
}

/** A checked, frozen copy. As in JSON, a property that is `undefined` counts as absent. */
export function frozenJson<T>(value: T, name: string): T {
  const path: Path = [name];
  const child = (item: unknown, key: string | number): unknown => {
    path.push(key);
    const copied = copy(item);
    path.pop();
    return copied;
  };
  const copy = (node: unknown): unknown => {
    checkJsonNode(node, path);
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return Object.freeze([...(node as unknown[])].map(child));
    const record: Record<string, unknown> = { ...node };
    for (const key in record) {
      if (record[key] === undefined) delete record[key];
      else record[key] = child(record[key], key);
    }
    return Object.freeze(record);
  };
  return copy(value) as T;
}

/** A writable copy of data that is known to be JSON. */
export function cloneJson<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    const items = [...(value as unknown[])];
    for (let index = 0; index < items.length; index++) {
      if (typeof items[index] === 'object') items[index] = cloneJson(items[index]);
    }
    return items as T;
  }
  // Spreading keeps the object's shape, and makes `__proto__` an own property that is safe to set.
  const copy = { ...value } as Record<string, unknown>;
  for (const key in copy) {
    const item = copy[key];
    if (typeof item === 'object' && item !== null) copy[key] = cloneJson(item);
  }
  return copy as T;
}

const FORMAT = 1;
/** `JSON.parse` reads far deeper data than `JSON.stringify` or immer can walk. */
const MAX_DEPTH = 200;

function checkDepth(value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth >= MAX_DEPTH) throw new RangeError(`its value is circular, or over ${MAX_DEPTH} deep`);
  for (const item of Object.values(value)) checkDepth(item, depth + 1);
}

/** Stops `JSON.stringify` from quietly storing something other than it was given. */
function refuseLoss(this: Record<string, unknown>, key: string, converted: unknown): unknown {
  const value = this[key];
  const exact =
    typeof value === 'object'
      ? value === null ||
        Array.isArray(value) ||
        Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null
      : typeof value === 'string' ||
        typeof value === 'boolean' ||
        Number.isFinite(value) ||
        (value === undefined && !Array.isArray(this));
  if (!exact) throw new TypeError(`JSON cannot hold the value at "${key}"`);
  return converted;
}

export function formatStored(value: unknown): string {
  if (value === undefined) throw new TypeError('JSON cannot hold undefined: use null');
  checkDepth(value);
  return JSON.stringify({ format: FORMAT, value }, refuseLoss);
}

export function parseStored(text: string): unknown {
  const stored = JSON.parse(text) as { format?: unknown; value?: unknown } | null;
  if (typeof stored?.format !== 'number') throw new Error('it has no format number');
  if (stored.format !== FORMAT)
    throw new Error(`it has the format ${stored.format}, not ${FORMAT}`);
  if (!('value' in stored)) throw new Error('it has no value');
  checkDepth(stored.value);
  return stored.value;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Views are rebuilt for each change, by a game's `view` or off the wire, so identity is not enough. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => sameJson(item, b[i]));
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && sameJson(a[key], b[key]))
  );
}

/** A value on one line, for people: `apple, 2` and not `["apple",2]`. */
export function plainText(value: unknown, nested = false): string {
  if (typeof value !== 'object' || value === null) return String(value);
  const items = Array.isArray(value)
    ? value.map((item) => plainText(item, true))
    : Object.entries(value).map(([key, item]) => `${key}: ${plainText(item, true)}`);
  return nested ? `(${items.join(', ')})` : items.join(', ');
}

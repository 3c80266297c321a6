/** Where two JSON values first differ, in words, or `null` if they are equal. Key order is ignored. */
export function firstDifference(one: unknown, other: unknown, name: string): string | null {
  // Nearly all that is compared is equal, and this finds that out several times faster.
  if (one === other || JSON.stringify(one) === JSON.stringify(other)) return null;
  if (!isContainer(one) || !isContainer(other) || Array.isArray(one) !== Array.isArray(other)) {
    return `${name} is ${brief(one)} in one and ${brief(other)} in the other`;
  }
  for (const key of new Set([...Object.keys(one), ...Object.keys(other)])) {
    const found = firstDifference(own(one, key), own(other, key), name + step(one, key));
    if (found) return found;
  }
  return null;
}

export function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function own(container: unknown, key: string): unknown {
  return isContainer(container) && Object.hasOwn(container, key) ? container[key] : undefined;
}

export function step(container: unknown, key: string): string {
  return Array.isArray(container) ? `[${key}]` : `.${key}`;
}

function brief(value: unknown): string {
  const text = JSON.stringify(value) ?? 'absent';
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

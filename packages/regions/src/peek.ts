const IMMER_STATE = Symbol.for('immer-state');

/**
 * Reads a field that will not be changed through the result. Reading an array or object from a
 * draft wraps it in a new proxy, which is most of a move's cost; its descriptor holds the same
 * data unwrapped. Should immer rename its symbol, only that saving is lost.
 */
export function peek<T extends object, K extends keyof T>(owner: T, key: K): T[K] {
  if ((owner as { [IMMER_STATE]?: unknown })[IMMER_STATE] === undefined) return owner[key];
  return Object.getOwnPropertyDescriptor(owner, key)?.value as T[K];
}

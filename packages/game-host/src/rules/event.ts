import { frozenJson } from '../json';

/** Something that the rules announced with `this.emit`. */
export interface GameEvent {
  readonly type: string;
  readonly data?: unknown;
  /** The players who may hear of it. Absent if everyone may, and on what a seat receives. */
  readonly to?: readonly string[];
}

/** Copies the data at once, as it may be a draft that will not outlive its recipe. */
export function createEvent(type: string, data: unknown, options?: { to?: unknown }): GameEvent {
  if (typeof type !== 'string') throw new TypeError("Expected an event's type to be text");
  let to: unknown;
  if (options != null) {
    // A secret must not go to everyone because its addressee was undefined or misplaced.
    to = typeof options.to === 'string' ? [options.to] : options.to;
    const named = Array.isArray(to) && to.every((player) => typeof player === 'string');
    if (!named && (Object.keys(options).length > 0 || typeof options !== 'object')) {
      throw new TypeError(
        `Expected the event "${type}" to have { to: a player or a list of them }`,
      );
    }
  }
  return frozenJson({ type, data, to: to as string[] | undefined }, 'event');
}

/** An event as one seat receives it, or `null` if it is not for that seat. */
export function eventFor({ to, ...event }: GameEvent, player: string | null): GameEvent | null {
  return !to || (player !== null && to.includes(player)) ? event : null;
}

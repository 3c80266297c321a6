import type { JoinOptions } from '@boardgame-core/client';

const PREFIX = 'boardgame-seat-1:';

/** The seat that was chosen for a new match, for that match's page to take. */
export const intentions = new Map<string, JoinOptions>();

/** A seat whose token this browser has. */
export interface HeldSeat {
  readonly matchId: string;
  readonly game: string;
  readonly player: string;
  readonly token: string;
  readonly since: number;
}

/** Newest first. Each has a key of its own, so that two tabs cannot overwrite each other's. */
export function heldSeats(): HeldSeat[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  return keys
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => attempt(() => JSON.parse(localStorage.getItem(key)!) as HeldSeat))
    .filter((seat): seat is HeldSeat => typeof seat?.token === 'string')
    .sort((a, b) => b.since - a.since);
}

/** The token that this tab uses at a match, empty if it watches. Other tabs may use others. */
export function tokenOfTab(matchId: string): string | null {
  return attempt(() => sessionStorage.getItem(PREFIX + matchId));
}

export function forgetTab(matchId: string): void {
  attempt(() => sessionStorage.removeItem(PREFIX + matchId));
}

/** `false` if the browser would not keep it. */
export function hold(matchId: string, game: string, player: string | null, token: string): boolean {
  const kept = attempt(() => {
    sessionStorage.setItem(PREFIX + matchId, token);
    if (player === null) return true;
    const seat: HeldSeat = { matchId, game, player, token, since: Date.now() };
    localStorage.setItem(`${PREFIX}${matchId}:${player}`, JSON.stringify(seat));
    return true;
  });
  return kept ?? player === null;
}

/** Storage throws when it is full, or switched off. */
function attempt<T>(use: () => T): T | null {
  try {
    return use();
  } catch {
    return null;
  }
}

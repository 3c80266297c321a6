import type { RemoteSeat } from '@boardgame-core/client';

// A tab remembers its own seat, so two tabs can be two players. The browser remembers all of its
// seats, so that a closed tab loses none.
const keyOf = (matchId: string): string => `playground:seat-1:${matchId}`;

/** Also holds them where storage is blocked, for as long as the page stays open. */
const inMemory = new Map<string, string>();

function read(storage: () => Storage, key: string): string | null {
  try {
    return storage().getItem(key);
  } catch {
    return null;
  }
}

export function tokenOfTab(matchId: string): string | null {
  return inMemory.get(matchId) ?? read(() => sessionStorage, keyOf(matchId));
}

export function tokenOfBrowser(matchId: string, player: string): string | null {
  return read(() => localStorage, `${keyOf(matchId)}:${player}`);
}

/** Gives `false` if the seat would not outlive a reload. */
export function rememberSeat({ matchId, player, token }: RemoteSeat): boolean {
  if (player === null) return true;
  inMemory.set(matchId, token);
  try {
    sessionStorage.setItem(keyOf(matchId), token);
    localStorage.setItem(`${keyOf(matchId)}:${player}`, token);
    return true;
  } catch {
    return false;
  }
}

import type { Outcome } from '@boardgame-core/game-host';

/** The seats with the highest score. */
export function winnersOf(outcome: Outcome): string[] {
  const best = Math.max(...Object.values(outcome));
  return Object.keys(outcome).filter((seat) => outcome[seat] === best);
}

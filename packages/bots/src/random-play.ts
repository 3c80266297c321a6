import type { PlayerInput } from '@boardgame-core/game-host';
import type { Simulation } from '@boardgame-core/game-host/simulation';
import type { RNG } from '@boardgame-core/rng';

/** Answers a random prompt with a random legal move. Gives `null` if no prompt has one. */
export function playRandomMove(simulation: Simulation<unknown>, rng: RNG): PlayerInput | null {
  const count = simulation.promptCount;
  const first = count > 1 ? rng.nextInt(count) : 0;
  for (let offset = 0; offset < count; offset++) {
    const prompt = (first + offset) % count;
    const move = simulation.randomMove(prompt, rng);
    if (!move) continue;
    const player = simulation.player(prompt);
    simulation.answer(prompt, move);
    return { player, text: move.text };
  }
  return null;
}

import { createGameHost, type GameModule } from '@boardgame-core/game-host';
import { pickOne, type RNG } from '@boardgame-core/rng';

/** Plays one random game on a new host, as a user interface would, and counts its moves. */
export async function playLive(module: GameModule, rng: RNG): Promise<number> {
  const host = createGameHost(module, { seed: 1 });
  await host.setup();
  while (host.activePromptSchema.value) {
    const player = host.activePromptPlayer.value;
    const refusal = await host.submit(pickOne(host.legalMoves(player), rng), player);
    if (refusal !== null) throw new Error(refusal);
  }
  host.dispose();
  return host.inputCount.value;
}

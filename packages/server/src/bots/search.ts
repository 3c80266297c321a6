import { mctsBot } from '@boardgame-core/bots';
import { type GameModule, type GameSave, loadGameHost } from '@boardgame-core/game-host';

/** A small game is played well long before its time is up. */
const MAX_ITERATIONS = 20_000;

export interface Question {
  readonly save: GameSave;
  readonly player: string;
  readonly timeMs: number;
}

/** The MCTS bot's move, found on a copy of the match. */
export async function search(
  game: GameModule,
  { save, player, timeMs }: Question,
  signal?: AbortSignal,
): Promise<string> {
  const host = await loadGameHost(game, save);
  try {
    return await mctsBot({ timeMs, iterations: MAX_ITERATIONS }).choose(host, player, { signal });
  } finally {
    host.dispose();
  }
}

import type { BotKind, GameInfo } from '@boardgame-core/client';
import { createGameModule, type GameModule } from '@boardgame-core/game-host';
import type { HostedGame } from './options';
import { quoted, Refusal } from './refusal';

/** The games that a server hosts. */
export class Catalog {
  readonly #games = new Map<string, GameModule>();

  constructor(games: Readonly<Record<string, HostedGame>>) {
    for (const [name, game] of Object.entries(games)) {
      try {
        this.#games.set(name, createGameModule(game as GameModule));
      } catch (cause) {
        throw new TypeError(`"${name}" is not a game: ${(cause as Error).message}`, { cause });
      }
    }
    if (this.#games.size === 0) throw new TypeError('Expected at least one game in "games"');
  }

  get names(): string[] {
    return [...this.#games.keys()];
  }

  get(name: string): GameModule {
    const game = this.#games.get(name);
    if (game) return game;
    throw new Refusal(
      'not-found',
      `This server does not host ${quoted(name)}. Its games are: ${this.names.join(', ')}.`,
    );
  }

  describe(): GameInfo[] {
    return [...this.#games].map(([name, game]) => {
      // A keeper from inline-schema describes its fields; a hand-written one need not.
      const { fields = [] } = (game.options ?? {}) as { fields?: GameInfo['options'] };
      const options = fields.map(({ name, type, default: value }) => ({
        name,
        type,
        default: value,
      }));
      return { name, version: game.version ?? null, options, bots: botsFor(game) };
    });
  }
}

/** A search needs to know who wins, and a way to guess at what its seat cannot see. */
export function botsFor(game: GameModule): BotKind[] {
  return game.outcome && (game.determinize || !game.view) ? ['random', 'mcts'] : ['random'];
}

import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createGameModule, type GameModule } from '@boardgame-core/game-host';

/**
 * Where a worker thread gets a game: the `file:` URL or absolute path of a module that is the game,
 * or has it as its default export; or a `loader` module whose `loadGame(argument)` gives the game.
 */
export type ModuleSource = string | URL | { loader: string | URL; argument: unknown };

/** A source in a form that can be sent to a thread. */
export type Whereabouts = { url: string } | { url: string; argument: unknown };

interface Exports {
  default?: unknown;
  loadGame(argument: unknown): unknown;
}

export function readSource(game: string, source: ModuleSource): Whereabouts {
  const direct = typeof source === 'string' || source instanceof URL;
  const place = String(direct ? source : source?.loader);
  if (!isAbsolute(place) && !place.startsWith('file:')) {
    throw new TypeError(
      `Expected the source of "${game}" to be a file: URL or an absolute path, such as import.meta.resolve() gives, but got "${place}"`,
    );
  }
  const url = isAbsolute(place) ? pathToFileURL(place).href : place;
  if (!existsSync(new URL(url)))
    throw new TypeError(`The source of "${game}" is not there: ${place}`);
  return direct ? { url } : { url, argument: source.argument };
}

export async function importGame(source: Whereabouts): Promise<GameModule> {
  const module = (await import(/* @vite-ignore */ source.url)) as Exports;
  const exported = 'registry' in module ? module : module.default;
  const game = 'argument' in source ? await module.loadGame(source.argument) : exported;
  return createGameModule(game as GameModule);
}

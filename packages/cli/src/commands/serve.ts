import { createRequire } from 'node:module';
import { networkInterfaces } from 'node:os';
import { basename, dirname, extname, join } from 'node:path';
import type { GameModule } from '@boardgame-core/game-host';
import {
  createGameServer,
  type GameServerOptions,
  type ModuleSource,
} from '@boardgame-core/server';
import { defineCommand } from '../args/command';
import { readPairs } from '../args/parse';
import { EXIT, explain, UsageError } from '../failure';
import { loadGame } from '../game/load';
import { secrecyWarnings } from '../game/secrecy';
import { resolveGame } from '../game/source';
import { print, printError } from '../output';
import { servePage } from '../serve/site';

/** How long a timer that a game has left behind may hold up the end of the process. */
const LINGER_MS = 1000;

export const command = defineCommand({
  positionals: ['<games...>'],
  details:
    'Each game is a sample or a file, such as ./my-game.ts. The log goes to stderr, as JSON lines.\n' +
    'To keep a password off the command line, set BOARDGAME_STORE or BOARDGAME_REDIS.',
  options: {
    port: { value: '<port>', help: 'Default: 2567; 0 takes any free one' },
    host: { value: '<address>', help: 'Default: 127.0.0.1; 0.0.0.0 lets other machines in' },
    store: { value: '<file|url>', help: 'A SQLite file or a postgres:// URL. Default: matches.db' },
    redis: { value: '<url>', help: 'For several processes on one store' },
    'public-address': {
      value: '<host:port>',
      help: 'With --redis: where clients reach this process',
    },
    origin: { value: '<url>', repeat: true, help: 'Another site whose pages may connect' },
    'trust-proxy': { help: "Take a client's address from X-Forwarded-For" },
    limit: { value: '<name=number>', repeat: true, help: 'Change a limit, such as botMs=2000' },
    debug: { help: 'Print what the rules throw, which may give away secrets' },
  },

  async run({ positionals, options }) {
    const { BOARDGAME_STORE, BOARDGAME_REDIS } = process.env;
    const root = dirname(
      createRequire(import.meta.url).resolve('@boardgame-core/cli/package.json'),
    );
    const limits = [...readPairs('--limit', '<name=number>', options.limit)].map(
      ([name, value]) => [name, readWhole(`--limit ${name}`, value)] as const,
    );
    const port = options.port === undefined ? undefined : readWhole('--port', options.port);
    const hosted = await loadGames(positionals, join(root, 'dist', 'index.js'));
    const reveal = options.debug ? (error: unknown) => printError(explain(error)) : undefined;

    const server = await createGameServer({
      ...hosted,
      port,
      host: options.host,
      store: options.store ?? (BOARDGAME_STORE || undefined),
      redis: options.redis ?? (BOARDGAME_REDIS || undefined),
      publicAddress: options['public-address'],
      origins: options.origin.length > 0 ? options.origin : undefined,
      trustProxy: options['trust-proxy'],
      limits: Object.fromEntries(limits),
      fallback: servePage(join(root, 'dist', 'serve')),
      log: (entry) => printError(JSON.stringify(entry)),
      onRulesError: reveal,
    }).catch((error: unknown) => {
      throw error instanceof TypeError ? new UsageError(error.message) : error;
    });

    // A promise that one match's rules forgot to await must not end everyone's.
    process.on('unhandledRejection', (error) => {
      const thrown = error instanceof Error ? error.name : typeof error;
      const time = new Date().toISOString();
      printError(JSON.stringify({ time, level: 'error', event: 'unhandled-rejection', thrown }));
      reveal?.(error);
    });
    const stopped = stopSignal();
    print(`Serving ${Object.keys(hosted.games).join(', ')} at ${server.url}`);
    for (const line of reachOf(options.host, server.port)) print(line);
    await stopped;
    await server.close();
    setTimeout(() => process.exit(), LINGER_MS).unref();
    return EXIT.ok;
  },
});

async function loadGames(
  given: readonly string[],
  loader: string,
): Promise<Pick<GameServerOptions, 'games' | 'sources'>> {
  const games = new Map<string, GameModule>();
  const sources = new Map<string, ModuleSource>();
  for (const nameOrPath of given) {
    const source = await resolveGame(nameOrPath);
    const game = await loadGame(source);
    const name = game.name ?? basename(nameOrPath, extname(nameOrPath));
    if (games.has(name)) {
      throw new UsageError(`Two games are called "${name}". Have one export another "name".`);
    }
    for (const warning of secrecyWarnings(game)) print(`Warning: ${warning}`);
    games.set(name, game);
    sources.set(name, { loader, argument: source });
  }
  return { games: Object.fromEntries(games), sources: Object.fromEntries(sources) };
}

function readWhole(option: string, text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new UsageError(`Expected a whole number for ${option}, but got ${JSON.stringify(text)}.`);
}

function reachOf(host: string | undefined, port: number): string[] {
  if (host === undefined)
    return ['Only this machine can reach it. For friends, add --host 0.0.0.0'];
  if (host !== '0.0.0.0' && host !== '::') return [];
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => `On your network: http://${address}:${port}`);
}

/** Resolves at the first SIGTERM or Ctrl+C. A second one ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGTERM', stop).off('SIGINT', stop);
      resolve();
    };
    process.on('SIGTERM', stop).on('SIGINT', stop);
  });
}

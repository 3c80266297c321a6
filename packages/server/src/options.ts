import type { RequestListener } from 'node:http';
import type { GameModule } from '@boardgame-core/game-host';
import type { ModuleSource } from './bots/source';
import type { ServerLimits } from './limits';
import type { ServerLogEntry } from './log';

/** Any game, whatever its state and view. */
export type HostedGame = Omit<GameModule, 'registry'> & { readonly registry: object };

/** How a server is set up. */
export interface GameServerOptions {
  /** The games to host, by the names that clients ask for. */
  games: Readonly<Record<string, HostedGame>>;
  /** Where worker threads can import each game from. Without it, bots share the main thread. */
  sources?: Readonly<Record<string, ModuleSource>>;
  /** Default: 2567. With 0, any free one. */
  port?: number;
  /** The address to listen on. Default: `127.0.0.1`, which only this machine can reach. */
  host?: string;
  /** A SQLite file, `:memory:`, or a `postgres://` URL. Default: `matches.db`. */
  store?: string;
  /** A `redis://` URL, through which several processes find each other's matches. */
  redis?: string;
  /** With `redis`: where clients reach this very process, as `host[:port][/path]`. */
  publicAddress?: string;
  /** The other sites whose pages may connect, or `['*']`. Default: pages on localhost. */
  origins?: readonly string[];
  /** Takes a client's address from the last entry of `X-Forwarded-For`. Only for behind a proxy. */
  trustProxy?: boolean;
  limits?: Partial<ServerLimits>;
  /** Answers the requests that are not the server's own, such as those for a page. */
  fallback?: RequestListener;
  /** Gets every log entry. Default: warnings and errors go to stderr, as JSON lines. */
  log?: (entry: ServerLogEntry) => void;
  /** Gets what a game's code threw, unfiltered: its message may name secrets. */
  onRulesError?: (error: unknown, where: { game: string; matchId: string }) => void;
}

const TYPES: Record<keyof GameServerOptions, string> = {
  games: 'object',
  sources: 'object',
  port: 'number',
  host: 'string',
  store: 'string',
  redis: 'string',
  publicAddress: 'string',
  origins: 'object',
  trustProxy: 'boolean',
  limits: 'object',
  fallback: 'function',
  log: 'function',
  onRulesError: 'function',
};

/** Refuses a misspelt or ill-typed option, before anything is opened. */
export function checkOptions(options: GameServerOptions): void {
  if (!options?.games)
    throw new TypeError('Expected the option "games", such as { games: { boop } }');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(TYPES, name)) {
      throw new TypeError(
        `Unknown option "${name}". The options are: ${Object.keys(TYPES).join(', ')}.`,
      );
    }
    const type = TYPES[name as keyof GameServerOptions];
    if (value !== undefined && (typeof value !== type || value === null || value === '')) {
      throw new TypeError(`Expected the option "${name}" to be of type ${type}, and not empty`);
    }
  }
  const { port = 0, host, redis, publicAddress } = options;
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new TypeError(`Expected the port to be a whole number from 0 to 65535, but got ${port}`);
  }
  if (redis !== undefined && !/^rediss?:\/\//.test(redis)) {
    throw new TypeError('Expected "redis" to be a URL that starts with redis:// or rediss://');
  }
  if (
    publicAddress !== undefined &&
    !/^(\[[\da-f:]+\]|[\w.-]+)(:\d+)?(\/[\w.~-]+)*$/i.test(publicAddress)
  ) {
    throw new TypeError(
      `Expected the public address to be host[:port][/path], with no scheme, but got "${publicAddress}"`,
    );
  }
  if (redis !== undefined && publicAddress === undefined && isWildcard(host)) {
    throw new TypeError(
      `With Redis, clients are sent to the process that holds their match, and ${host} is no place to send them. Give this process a public address.`,
    );
  }
}

export function isWildcard(host: string | undefined): boolean {
  return host === '0.0.0.0' || host === '::';
}

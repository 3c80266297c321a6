import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Thinkers } from './bots/thinkers';
import { Catalog } from './catalog';
import { Access } from './http/access';
import { createCalls } from './http/calls';
import { createRouter } from './http/router';
import { Sockets } from './http/sockets';
import { readLimits } from './limits';
import { Lobby } from './lobby';
import { Log, reasonOf } from './log';
import { checkOptions, type GameServerOptions, isWildcard } from './options';
import { startCaretaker } from './rooms/caretaker';
import { Directory } from './rooms/directory';
import { acquireRuntime, type Runtime } from './rooms/runtime';
import { openStore } from './store/store';
import { within } from './within';

const HEALTH_MS = 3000;

/** A running server. */
export interface GameServer {
  /** What to give `connect` on this machine, such as `http://127.0.0.1:2567`. */
  readonly url: string;
  readonly port: number;
  /** Finishes the writes under way, then closes everything. Clients try to reconnect. */
  readonly close: () => Promise<void>;
}

/** Starts hosting games, and resolves once clients can connect. */
export async function createGameServer(options: GameServerOptions): Promise<GameServer> {
  checkOptions(options);
  const { host = '127.0.0.1', redis, fallback } = options;
  const limits = readLimits(options.limits);
  const catalog = new Catalog(options.games);
  const access = new Access(options);
  const log = new Log(options.log, options.onRulesError);
  const thinkers = new Thinkers(catalog.names, options.sources ?? {}, limits, log);

  const store = await openStore(options.store ?? 'matches.db', (error) => {
    log.failed('store-failed', error);
  });
  const http = createServer({ requestTimeout: 30_000, headersTimeout: 20_000 });
  let runtime: Runtime | undefined;
  try {
    runtime = await acquireRuntime(redis, log);
    await listen(http, options.port ?? 2567, host);
  } catch (error) {
    await runtime?.release();
    await store.close();
    throw error;
  }

  const { port } = http.address() as AddressInfo;
  const name = isWildcard(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  const url = `http://${name}:${port}`;
  const publicAddress = options.publicAddress ?? (redis && `${name}:${port}`);
  const lobby = new Lobby(catalog, store, limits, log);
  const services = { store, lobby, thinkers, limits, log };
  const directory = new Directory(catalog, services, publicAddress);
  const sockets = new Sockets(http, access, limits);
  const health = async (): Promise<object> => {
    await within(HEALTH_MS, 'The health check', Promise.all([store.ping(), runtime.ping()]));
    return { matches: directory.residents.size, connections: sockets.size };
  };
  const calls = createCalls(catalog, lobby, directory, sockets);
  http.on('request', createRouter({ calls, health, fallback }, access, limits, log));
  http.on('error', (error) => log.failed('listener-failed', error));
  const stopCaretaker = startCaretaker(directory, catalog, services);
  log.write('info', 'listening', { url, games: catalog.names });

  const close = async (): Promise<void> => {
    const closed = new Promise((done) => http.close(done));
    stopCaretaker();
    await directory.close();
    await sockets.close();
    http.closeAllConnections();
    await Promise.all([closed, thinkers.close(), runtime.release()]);
    await store.close();
    log.write('info', 'stopped');
  };
  let closing: Promise<void> | undefined;
  return { url, port, close: () => (closing ??= close()) };
}

async function listen(http: Server, port: number, host: string): Promise<void> {
  try {
    await once(http.listen(port, host), 'listening');
  } catch (cause) {
    const taken = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const reason = taken ? 'it is in use. Choose another port.' : reasonOf(cause);
    throw new Error(`Cannot listen on port ${port} of ${host}: ${reason}`, { cause });
  }
}

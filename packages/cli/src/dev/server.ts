import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { ownFolder } from '../own-folder';
import type { Announcement, DevSettings } from './announcement';
import { buildLoader, type DevBuild } from './bundle';

const USUAL_PORT = 4170;
/** A web site can point its own name at 127.0.0.1, and would then be allowed to read the game. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

export interface DevServer {
  readonly url: string;
  publish(build: DevBuild): void;
  close(): void;
}

/** Serves the page and the latest build from memory, on loopback. It reads no file for a request. */
export async function startDevServer(settings: DevSettings, port?: number): Promise<DevServer> {
  const fixed = new Map([
    ['', await readFile(join(ownFolder(), 'dev-page', 'index.html'))],
    ['loader.js', await buildLoader()],
  ]);
  // The build before stays, for a page that is still loading it.
  let builds: DevBuild['files'][] = [];
  let latest = '';
  const listeners = new Set<ServerResponse>();

  const server = createServer(({ url = '/', headers }, response) => {
    const name = url.slice(1).replace(/\?.*/s, '');
    const file = fixed.get(name) ?? builds.find((files) => files.has(name))?.get(name);
    const head = (status: number, type: string): ServerResponse =>
      response.writeHead(status, {
        'content-type': `${type}; charset=utf-8`,
        'cache-control': 'no-store',
        'cross-origin-resource-policy': 'same-origin',
      });
    if (!LOCAL_HOST.test(headers.host ?? '')) {
      head(403, 'text/plain').end('This table answers only at 127.0.0.1 and localhost.');
    } else if (name === 'builds') {
      head(200, 'text/event-stream').write(`retry: 500\n\n${latest}`);
      listeners.add(response.on('close', () => listeners.delete(response)));
    } else if (file) {
      const type = name.endsWith('.js') ? 'text/javascript' : 'application/json';
      head(200, name === '' ? 'text/html' : type).end(file);
    } else {
      head(404, 'text/plain').end('Not found.');
    }
  });
  await listen(server, port);

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    publish({ files, errors }) {
      if (errors.length === 0) builds = [files, ...builds.slice(0, 1)];
      const [page, game] = ['page-', 'game-'].map((prefix) =>
        [...files.keys()].find((name) => name.startsWith(prefix) && name.endsWith('.js')),
      );
      const announcement: Announcement = { settings, errors, page, game };
      latest = `data: ${JSON.stringify(announcement)}\n\n`;
      for (const listener of listeners) listener.write(latest);
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, '127.0.0.1'), 'listening');
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw cause;
    if (port === undefined) return listen(server, 0);
    throw new Error(`Port ${port} is in use. Give another --port, or leave it out.`, { cause });
  }
}

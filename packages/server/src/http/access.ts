import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import type { GameServerOptions } from '../options';
import { quoted, Refusal } from '../refusal';

/** Who a request is from, and whether a browser on that site may make it. */
export class Access {
  /** `null` for the default: pages on this machine. */
  readonly #origins: readonly string[] | null;
  readonly #trustProxy: boolean;
  /** The names, besides localhost, that the server may be reached by; `null` for any. */
  readonly #hosts: readonly string[] | null;

  constructor({ origins, host, publicAddress, trustProxy = false }: GameServerOptions) {
    if (origins && !Array.isArray(origins)) throw new TypeError('Expected "origins" to be a list');
    this.#origins = origins?.map(readOrigin) ?? null;
    this.#trustProxy = trustProxy;
    const exposed = trustProxy || this.#origins?.includes('*') || !isLoopback(host ?? 'localhost');
    const named = [...(this.#origins ?? []), `http://${publicAddress ?? 'localhost'}`];
    this.#hosts = exposed ? null : named.map((origin) => new URL(origin).hostname);
  }

  /** Keeps a site whose name has been pointed at 127.0.0.1 from passing as the server's own page. */
  checkHost({ headers }: IncomingMessage): void {
    if (!this.#hosts || headers.host === undefined) return;
    const name = parseUrl(`http://${headers.host}`)?.hostname ?? '';
    if (isLoopback(name) || this.#hosts.includes(name)) return;
    throw new Refusal(
      'forbidden',
      `This server is for localhost, not ${quoted(name)}. Add that site to its allowed origins.`,
    );
  }

  checkOrigin({ headers: { origin, host } }: IncomingMessage): void {
    // Only browsers send an origin, and only they need protecting from other sites' pages.
    if (origin === undefined) return;
    const url = parseUrl(origin);
    if (url && url.host === host) return;
    const allowed = this.#origins
      ? this.#origins.includes('*') || this.#origins.includes(origin)
      : isLoopback(url?.hostname ?? '');
    if (allowed) return;
    throw new Refusal('forbidden', `${quoted(origin)} is not among this server's allowed origins.`);
  }

  /** What rate limits are counted by. */
  addressOf({ headers, socket }: IncomingMessage): string {
    // Only the last entry is the proxy's own word; a client can put anything before it.
    const forwarded = String(headers['x-forwarded-for']).split(',').at(-1)!.trim();
    const address = this.#trustProxy && isIP(forwarded) ? forwarded : (socket.remoteAddress ?? '');
    return address.includes(':') && !address.includes('.') ? networkOf(address) : address;
  }
}

/** One IPv6 subscriber has a whole /64 to pick addresses from. */
function networkOf(address: string): string {
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(':');
}

function readOrigin(origin: string): string {
  if (origin === '*') return origin;
  const url = parseUrl(origin);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new TypeError(`Expected an origin such as https://example.com, or *, but got "${origin}"`);
}

function isLoopback(name: string): boolean {
  return /^(([\w-]+\.)*localhost|127(\.\d+){3}|::1|\[::1\])$/.test(name);
}

function parseUrl(text: string): URL | null {
  return URL.canParse(text) ? new URL(text) : null;
}

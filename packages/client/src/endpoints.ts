import { LobbyError, readFault } from './lobby-error';
import type { Calls } from './protocol';

const TIMEOUT_MS = 20_000;

/** The addresses of one server's processes. Calls stay with the last one that answered. */
export class Endpoints {
  readonly #urls: string[];
  #current = 0;

  constructor(urls: readonly (string | URL)[]) {
    if (urls.length === 0) throw new TypeError("Expected at least one server's URL");
    this.#urls = urls.map(readUrl);
  }

  /** Makes a call, and says which address answered it. */
  async call<Name extends keyof Calls>(
    name: Name,
    request: Calls[Name]['request'],
  ): Promise<{ reply: Calls[Name]['reply']; url: string }> {
    const body = JSON.stringify(request);
    const first = this.#current;
    for (let tried = 1; ; tried++) {
      const index = (first + tried - 1) % this.#urls.length;
      const url = this.#urls[index]!;
      try {
        const reply = (await post(url, name, body)) as Calls[Name]['reply'];
        this.#current = index;
        return { reply, url };
      } catch (error) {
        if ((error as LobbyError).code !== 'unavailable' || tried === this.#urls.length)
          throw error;
      }
    }
  }
}

function readUrl(given: string | URL): string {
  const refusal = new TypeError(
    `Expected a server's URL, such as http://localhost:2567, but got "${String(given)}"`,
  );
  let url: URL;
  try {
    url = new URL(given, String(given).startsWith('/') ? globalThis.location?.href : undefined);
  } catch {
    throw refusal;
  }
  if (!/^(http|ws)s?:$/.test(url.protocol)) throw refusal;
  return url.origin.replace(/^ws/, 'http') + url.pathname.replace(/\/$/, '');
}

async function post(url: string, name: string, body: string): Promise<unknown> {
  let response: Response;
  let text: string;
  try {
    response = await fetch(`${url}/api/v1/${name}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    text = await response.text();
    if (response.ok) return JSON.parse(text);
  } catch (cause) {
    throw new LobbyError('unavailable', `No game server answers at ${url}.`, { cause });
  }
  throw (
    readFault(text) ??
    new LobbyError('unavailable', `No game server answers at ${url} (HTTP ${response.status}).`)
  );
}

import { RedisDriver } from '@colyseus/redis-driver';
import { RedisPresence } from '@colyseus/redis-presence';
import { Redis } from 'ioredis';
import { reasonOf } from '../log';
import { within } from '../within';

const PING_MS = 2000;

export interface RedisLink {
  readonly presence: RedisPresence;
  readonly driver: RedisDriver;
  ping(): Promise<void>;
  close(): void;
}

class Presence extends RedisPresence {
  /** Colyseus leaves many commands unawaited, so none may be made to reject: not even by closing. */
  close(): void {
    for (const client of [this.sub, this.pub]) {
      if (client.status === 'ready') client.quit().catch(() => {});
      else client.disconnect();
    }
  }
}

export async function linkRedis(url: string, warn: (text: string) => void): Promise<RedisLink> {
  await probe(url);
  // While Redis is away, commands wait for it: one that failed unawaited would end the process.
  const client = new Redis(url, { maxRetriesPerRequest: null });
  client.on('error', (error) => warn(`Redis: ${reasonOf(error)}`));
  const presence = new Presence(client);
  return {
    presence,
    driver: new RedisDriver(client),
    ping: async () => void (await within(PING_MS, 'Redis', client.ping())),
    close: () => presence.close(),
  };
}

/** A wrong address or password is an error at the start, not a wait with no end. */
async function probe(url: string): Promise<void> {
  const client = new Redis(url, { lazyConnect: true, retryStrategy: () => null });
  let first: unknown;
  client.on('error', (error) => (first ??= error));
  try {
    await within(
      10_000,
      'Connecting',
      client.connect().then(() => client.ping()),
    );
  } catch (cause) {
    throw new Error(`Cannot reach Redis: ${reasonOf(first ?? cause)}`, { cause });
  } finally {
    if (client.status !== 'end') client.disconnect();
  }
}

import type { RemoteSeat } from '@boardgame-core/client';
import { createGameServer } from '@boardgame-core/server';
import { expect, it, onTestFinished } from 'vitest';
import { tally } from './support/games';
import { lobbyAt, until } from './support/harness';
import { freePort, serverProcess, stop } from './support/processes';
import { describeWith, runSql, startRedis, usePostgres } from './support/services';

type Said = Record<string, string[]>;

async function health(url: string) {
  const response = await fetch(`${url}/health`);
  return (await response.json()) as { status: string; matches?: number; connections?: number };
}

async function exchange(a: RemoteSeat<Said>, b: RemoteSeat<Said>, word: string) {
  expect(await Promise.all([a, b].map((seat) => seat.submit(`say ${word}`)))).toEqual([null, null]);
  await until(() => a.view.value.b!.includes(word) && b.view.value.a!.includes(word));
}

describeWith(['initdb', 'redis-server'], 'two processes on PostgreSQL and Redis', () => {
  const newDatabase = usePostgres();

  /** Both start at once on an empty database, and each player arrives at another one. */
  async function cluster() {
    const [store, redis] = await Promise.all([newDatabase(), startRedis()]);
    onTestFinished(() => stop(redis.child));
    const options = { store, redis: redis.url };
    const port = await freePort();
    const underPath = { ...options, port, publicAddress: `127.0.0.1:${port}/one` };
    const [one, two] = await Promise.all([serverProcess(underPath), serverProcess(options)]);
    const [first, second] = [lobbyAt([one.url, two.url]), lobbyAt(two.url)];
    const { matchId } = await second.create('chatter');
    const a = await first.join<Said>(matchId, { player: 'a' });
    const b = await second.join<Said>(matchId, { player: 'b' });
    await exchange(a, b, 'before');
    expect(await health(one.url)).toEqual({ status: 'ok', matches: 1, connections: 2 });
    expect(await health(two.url)).toEqual({ status: 'ok', matches: 0, connections: 0 });
    return { store, redis, one, two, a, b };
  }

  it('goes on from the other when the one that holds the match is killed', async () => {
    const { store, one, two, a, b } = await cluster();
    const underWay = exchange(a, b, 'during');
    await stop(one.child, 'SIGKILL');
    await underWay;
    await exchange(a, b, 'after');
    const words = ['before', 'during', 'after'];
    expect([a.view.value, b.view.value]).toEqual(Array(2).fill({ a: words, b: words }));
    expect(await health(two.url)).toEqual({ status: 'ok', matches: 1, connections: 2 });
    expect(await runSql(store, 'SELECT number FROM boardgame_inputs')).toHaveLength(6);
  });

  it('hands its matches over when it is asked to stop', async () => {
    const { one, a, b } = await cluster();
    await Promise.all([stop(one.child, 'SIGTERM'), exchange(a, b, 'during')]);
    expect(one.child.exitCode).toBe(0);
    await exchange(a, b, 'after');
    expect(a.view.value.a).toEqual(['before', 'during', 'after']);
  });

  it('fences out a process that was frozen while another took its match', async () => {
    const { one, two, a, b } = await cluster();
    one.child.kill('SIGSTOP');
    const late = a.submit('say late');
    const again = await lobbyAt(two.url).join<Said>(b.matchId, { token: b.token });
    expect(await again.submit('say meanwhile')).toBeNull();
    one.child.kill('SIGCONT');
    expect(await late).toBeNull();
    await exchange(a, again, 'after');
    expect(a.view.value).toEqual({
      a: ['before', 'late', 'after'],
      b: ['before', 'meanwhile', 'after'],
    });
    await until(() => b.view.value.b!.includes('after'));
  });

  it('plays on while Redis is away, and after it comes back empty', async () => {
    const { redis, one, two, a, b } = await cluster();
    await stop(redis.child);
    await exchange(a, b, 'without');
    expect(await health(one.url)).toEqual({ status: 'unavailable' });
    const revived = await startRedis(redis.port);
    onTestFinished(() => stop(revived.child));

    // The second process finds no room, and takes the match. Those who only wait must follow it.
    const again = await lobbyAt(two.url).join<Said>(b.matchId, { token: b.token });
    expect(await again.submit('say after')).toBeNull();
    await until(() => a.view.value.b!.includes('after'));
    expect(a.view.value.b).toEqual(['before', 'without', 'after']);
  });
});

it('says at once if Redis cannot be reached, without its password', async () => {
  const redis = `redis://:hunter2@127.0.0.1:${await freePort()}`;
  const failure = createGameServer({ games: { tally }, port: 0, store: ':memory:', redis });
  await expect(failure).rejects.toThrow(/^Cannot reach Redis: connect ECONNREFUSED [\d.:]+$/);
});

import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { lobbyAt, scratch, scratchStore, seated, until } from './support/harness';
import { freePort, serverProcess, stop } from './support/processes';
import { runSqlite } from './support/sqlite';

type Said = Record<string, string[]>;

const KILLS = 22;

/** Read from a copy, so that the next server finds the files just as the kill left them. */
function storedWords(store: string) {
  const copy = scratch();
  cpSync(dirname(store), copy, { recursive: true });
  const rows = runSqlite(join(copy, 'matches.db'), 'SELECT input FROM boardgame_inputs');
  return rows.map(({ input }) => (JSON.parse(input as string).text as string).slice('say '.length));
}

it('keeps every acknowledged move, once, when it is killed at random moments', async () => {
  const options = {
    store: scratchStore(),
    port: await freePort(),
    limits: { messagesPerSecond: 1e6 },
  };
  let { child, url } = await serverProcess(options);
  const lobby = lobbyAt(url);
  const matches = await Promise.all([1, 2, 3].map(() => seated<Said>(lobby, 'chatter')));
  const seats = matches.flatMap((match) => match.seats);
  const acknowledged = seats.map((): string[] => []);
  let playing = true;
  let onAnswer = () => {};
  const players = seats.map(async (seat, index) => {
    for (let count = 0; playing; count++) {
      const word = `w${index}-${count}`;
      expect(await seat.submit(`say ${word}`)).toBeNull();
      acknowledged[index]!.push(word);
      onAnswer();
    }
  });

  for (let kill = 0; kill < KILLS; kill++) {
    let answers = 5 + Math.floor(Math.random() * 60);
    await Promise.race([
      ...players,
      new Promise<void>((go) => (onAnswer = () => --answers || go())),
    ]);
    // A timer moves the kill off the beat of the answers, into the midst of the server's work.
    await new Promise((go) => setTimeout(go, Math.random() * 4));
    await stop(child, 'SIGKILL');
    await until(() => seats.every((seat) => seat.connection.value === 'reconnecting'));

    const stored = storedWords(options.store);
    const known = new Set(stored);
    const shown = seats.flatMap((seat) => Object.values(seat.view.value).flat());
    expect(known.size).toBe(stored.length);
    expect([...acknowledged.flat(), ...shown].filter((word) => !known.has(word))).toEqual([]);
    ({ child, url } = await serverProcess(options));
  }
  playing = false;
  await Promise.all(players);

  for (const [index, seat] of seats.entries()) {
    const afresh = await lobbyAt(url).join<Said>(seat.matchId, { token: seat.token });
    expect(afresh.view.value[seat.player!]).toEqual(acknowledged[index]);
  }
  await stop(child, 'SIGTERM');
  expect(child.exitCode).toBe(0);
  expect(storedWords(options.store).sort()).toEqual(acknowledged.flat().sort());
}, 300_000);

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as boop from '@boardgame-core/boop';
import { connect, type Lobby, type RemoteSeat } from '@boardgame-core/client';
import * as orchard from '@boardgame-core/orchard';
import {
  createGameServer,
  type GameServerOptions,
  type ServerLogEntry,
} from '@boardgame-core/server';
import * as ticTacToe from '@boardgame-core/tic-tac-toe';
import { onTestFinished, vi } from 'vitest';
import { tally } from './games';

/** Waits for a condition, with patience enough for a busy machine. */
export function until<T>(condition: () => T | Promise<T>) {
  return vi.waitUntil(condition, { timeout: 45_000, interval: 5 });
}

/** A folder that goes when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'boardgame-server-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const scratchStore = () => join(scratch(), 'matches.db');

/** A lobby whose seats leave when the test ends. */
export function lobbyAt(url: string | string[]): Lobby {
  const lobby = connect(url);
  return {
    ...lobby,
    async join<View>(...args: Parameters<Lobby['join']>) {
      const seat = await lobby.join<View>(...args);
      onTestFinished(seat.leave);
      return seat;
    },
  };
}

/** A server in this process, closed when the test ends. */
export async function host(options: Partial<GameServerOptions> = {}) {
  const log: ServerLogEntry[] = [];
  const server = await createGameServer({
    games: { boop, orchard, tally, 'tic-tac-toe': ticTacToe },
    port: 0,
    store: ':memory:',
    log: (entry) => log.push(entry),
    ...options,
  });
  onTestFinished(server.close);
  const events = (name: string) => log.filter(({ event }) => event === name);
  return { server, log, events, lobby: lobbyAt(server.url) };
}

/** A new match with a player in every seat. */
export async function seated<View>(lobby: Lobby, ...args: Parameters<Lobby['create']>) {
  const { matchId, seats: places } = await lobby.create(...args);
  const seats: RemoteSeat<View>[] = [];
  for (const { player, holder } of places) {
    if (holder === null) seats.push(await lobby.join<View>(matchId, { player }));
  }
  return { matchId, seats: seats as [RemoteSeat<View>, RemoteSeat<View>, ...RemoteSeat<View>[]] };
}

/** Answers every prompt of a seat until the game ends. */
export async function playOut(seat: RemoteSeat, pick = (moves: readonly string[]) => moves[0]!) {
  for (;;) {
    await new Promise<void>((resolve) => {
      const stops = [seat.prompt, seat.outcome].map((signal) =>
        signal.subscribe(() => {
          if (!seat.prompt.peek() && !seat.outcome.peek()) return;
          queueMicrotask(() => stops.forEach((stop) => stop()));
          resolve();
        }),
      );
    });
    if (seat.outcome.value) return;
    const refusal = await seat.submit(pick(seat.prompt.value!.moves));
    if (refusal !== null) throw new Error(refusal);
  }
}

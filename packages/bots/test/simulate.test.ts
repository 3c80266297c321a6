import {
  type GameRecord,
  mctsBot,
  randomBot,
  simulate,
  type SimulateOptions,
} from '@boardgame-core/bots';
import type { GameModule } from '@boardgame-core/game-host';
import { playInputs } from '@boardgame-core/game-host/testing';
import { expect, test } from 'vitest';
import { gameOf, guessing, race, showdown, started } from './games';

async function recordsOf(game: GameModule, options: SimulateOptions) {
  const records: GameRecord[] = [];
  await simulate(game, { seed: 1, ...options, onGame: (record) => records.push(record) });
  return records;
}

test.each<[string, GameModule]>([
  ['plain', race()],
  ['stale-reading', race({ stale: true })],
  ['chance', guessing('chance')],
  ['Promise.all', showdown((a, b) => a - b, false)],
])('every simulated %s game plays the same on a host', async (_, game) => {
  for (const bots of [undefined, randomBot()]) {
    for (const { seed, inputs, outcome } of await recordsOf(game, { games: 20, bots })) {
      const host = await started(game, seed);
      await playInputs(host, inputs);
      expect(outcome).not.toBeNull();
      expect(host.outcome.value).toEqual(outcome);
    }
  }
});

test('safe rules run in place, with no drafts', async () => {
  const frozen: boolean[] = [];
  const game = gameOf({}, async function () {
    await this.prompt('go');
    frozen.push(Object.isFrozen(this.context.value));
  });
  await simulate(game, { games: 1 });
  await simulate(game, { games: 1, inPlace: false });
  expect(frozen.slice(-2)).toEqual([false, true]);
});

test('totals add up, and random moves are uniform over the legal ones', async () => {
  const result = await simulate(
    showdown((a, b) => a - b),
    { games: 3000, seed: 1 },
  );
  expect(result).toMatchObject({ games: 3000, moves: 6000, unfinished: 0 });
  const { a, b } = result.seats;
  expect([a!.wins, a!.ties]).toEqual([b!.losses, b!.ties]);
  for (const count of [a!.wins, a!.ties, a!.losses])
    expect(Math.abs(count - 1000)).toBeLessThan(100);
  expect(a!.meanScore).toBeCloseTo(0, 1);
});

test('a series can be split anywhere, with the same bot object or a new one', async () => {
  const game = race();
  const bots = () => ({ a: mctsBot({ iterations: 10 }) });
  const whole = await recordsOf(game, { games: 10, bots: bots() });
  const tail = await recordsOf(game, { games: 4, firstGame: 6, bots: bots() });
  expect(tail).toEqual(whole.slice(6));
  expect(await recordsOf(game, { games: 10, seed: 2, bots: bots() })).not.toEqual(whole);
});

test('an endless game is cut short', async () => {
  const game = gameOf({}, async function () {
    for (;;) await this.prompt('go');
  });
  expect(await simulate(game, { games: 2, maxMoves: 50 })).toEqual({
    games: 2,
    moves: 100,
    unfinished: 2,
    seats: {},
  });
});

test('faults name the game and the reason', async () => {
  const broken = gameOf({}, () => Promise.reject(new Error('Bang')));
  await expect(simulate(broken)).rejects.toThrow(/^Game 0, with seed \d+, failed: Bang$/);
  await expect(simulate(gameOf({}, (_, { prompt }) => prompt('say <word>')))).rejects.toThrow(
    /needs `choices`/,
  );
  await expect(simulate(race(), { bots: { z: randomBot() } })).rejects.toThrow(
    /the seats are a, b/,
  );
  await expect(simulate(race(), { games: 0.5 })).rejects.toThrow(/games to be a whole number/);
  await expect(simulate(race(), { games: 1e9, signal: AbortSignal.timeout(20) })).rejects.toThrow(
    /timeout/,
  );
});

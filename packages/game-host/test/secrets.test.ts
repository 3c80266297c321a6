import { createGameHost, type GameHost, type Seat } from '@boardgame-core/game-host';
import { startGame } from '@boardgame-core/game-host/testing';
import { describe, expect, test } from 'vitest';
import { type Duel, duel, gameOf, picture, started } from './games';

/** Everything that a seat is ever given, as text. */
function tap(seat: Seat) {
  const received: string[] = [];
  for (const name of ['view', 'text', 'prompt', 'waitingOn', 'outcome'] as const) {
    seat[name]?.subscribe((value) => received.push(JSON.stringify([name, value])));
  }
  seat.on('event', (event) => received.push(JSON.stringify(event)));
  return received;
}

describe.each([true, false])('hidden hands and secret picks (this.all: %s)', (counted) => {
  const game = duel({ counted });
  /** Two matches in which a's hand is the same and all else differs. */
  const twins = () =>
    Promise.all([
      startGame(game, { dice: [1, 2, 3, 11, 12, 13], seed: 1 }),
      startGame(game, { dice: [1, 2, 3, 21, 22, 23], seed: 'other' }),
    ]);
  const pickFirst = (host: GameHost<Duel, unknown>, player: string) =>
    host.submit(host.legalMoves(player)[0]!, player);

  test.each(['a', null])(
    'what seat %s receives does not depend on what it may not see',
    async (player) => {
      const received = [];
      for (const host of await twins()) {
        const seat = host.seat(player);
        const data = tap(seat);
        await pickFirst(host, 'b');
        await host.undo();
        await pickFirst(host, 'b');
        data.push(String(await seat.submit('pick 10')));
        received.push(data);
      }
      expect(received[0]).toEqual(received[1]);
      expect(received[0]).toContain('["waitingOn",["a"]]');
    },
  );

  test('events reach only those they are for', async () => {
    const [host] = await twins();
    const heard = [host.seat('a'), host.seat(null), host].map((source) => {
      const events: unknown[] = [];
      source.on('event', (event) => events.push(event));
      return events;
    });
    await pickFirst(host, 'b');
    await host.seat('a').submit('pick 2');
    const revealed = { type: 'revealed', data: [2, 10] };
    expect(heard).toEqual([
      [{ type: 'picked', data: 2 }, revealed],
      [revealed],
      [{ type: 'picked', data: 10, to: ['b'] }, { type: 'picked', data: 2, to: ['a'] }, revealed],
    ]);
  });

  test("a fork as a player is the same whatever the secrets, and forgets the other's pick", async () => {
    const futures = [];
    for (const host of await twins()) {
      await pickFirst(host, 'b');
      const fork = await host.fork({ as: 'a', seed: 5 });
      expect(fork.seat('a').view.value).toEqual(host.seat('a').view.value);
      expect(fork.seat('a').waitingOn.value).toEqual(['a', 'b']);
      // The paused handler holds b's hand in a variable, which must be the resampled one.
      expect(fork.legalMoves('b')).toEqual(fork.state.value.hands.b!.map((card) => `pick ${card}`));
      expect(await fork.undo()).toBe(false);
      for (const player of 'abab') await pickFirst(fork, player);
      futures.push(fork.state.value);
    }
    expect(futures[0]).toEqual(futures[1]);
  });

  test("a fork keeps the player's own pick", async () => {
    const [host] = await twins();
    await host.submit('pick 1', 'a');
    const fork = await host.fork({ as: 'a' });
    await pickFirst(fork, 'b');
    expect(fork.state.value.played[0]![0]).toBe(1);
  });
});

test('a fork as a player, or with a seed, rolls other dice; a plain fork rolls the same', async () => {
  const host = await started(
    gameOf({ roll: 0 }, async function () {
      await this.prompt('roll', null, 'a');
      this.context.produce((state) => (state.roll = this.rng.nextInt(1e9)));
    }),
  );
  const forks = await Promise.all(
    [{}, { as: 'a' }, { as: 'a' }, { seed: 2 }, { seed: 2 }].map(host.fork),
  );
  for (const match of [host, ...forks]) await match.submit('roll');
  const rolls = [host, ...forks].map(({ state }) => state.value.roll);
  expect(rolls.map((roll) => rolls.indexOf(roll))).toEqual([0, 0, 2, 3, 4, 4]);
});

test('a roll that only a variable holds is resampled unless the player knows it', async () => {
  const valuesOf = async (told: boolean) => {
    const host = await started(
      gameOf({ roll: -1 }, async function () {
        const roll = this.rng.nextInt(1e9);
        if (told) this.emit('rolled', roll);
        await this.prompt('look', null, 'a');
        this.context.produce((state) => (state.roll = roll));
      }),
    );
    const fork = await host.fork({ as: 'a', seed: 2 });
    await Promise.all([host.submit('look'), fork.submit('look')]);
    return new Set([host.state.value.roll, fork.state.value.roll]).size;
  };
  expect([await valuesOf(false), await valuesOf(true)]).toEqual([2, 1]);
});

test('a fork of a fork is where its parent is', async () => {
  const host = await started(duel());
  const first = await host.fork({ as: 'a', seed: 1 });
  await first.submit(first.legalMoves('b')[0]!, 'b');
  expect(picture(await first.fork())).toEqual(picture(first));
  for (const how of [{ seed: 3 }, { as: 'b' }]) {
    const second = await first.fork(how);
    expect(second.seat('b').view.value).toEqual(first.seat('b').view.value);
    expect(second.seat('b').waitingOn.value).toEqual(['a']);
  }
});

test('a view with no determinize, or an unknown player, is refused', async () => {
  const host = await started({ ...duel(), determinize: undefined });
  await expect(host.fork({ as: 'a' })).rejects.toThrow(/view but no determinize/);
  await expect(host.fork({ as: 'z' })).rejects.toThrow(/Unknown player/);
  expect(() => host.seat('z')).toThrow(/The players are: a, b/);
  expect(() => host.seat(undefined as never)).toThrow(/null for a spectator/);
});

test('with no seed, each match has its own 256-bit one', async () => {
  const host = createGameHost(duel());
  const seeds = [];
  for (let match = 0; match < 2; match++) seeds.push((await host.setup(), host.save().seed));
  expect(seeds[0]).toMatch(/^[0-9a-f]{64}$/);
  expect(seeds[0]).not.toBe(seeds[1]);
});

test('who is waited on does not show who has answered and been asked again', async () => {
  const host = await started(
    gameOf({}, (_, { all, prompt }) =>
      all(
        ['a', 'b'].map(
          (player) => () => prompt('go', null, player).then(() => prompt('go', null, player)),
        ),
      ),
    ),
  );
  await host.submit('go', 'a');
  expect(host.seat('b').waitingOn.value).toEqual(['a', 'b']);
});

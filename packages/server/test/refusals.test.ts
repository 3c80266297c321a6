import { once } from 'node:events';
import { request } from 'node:http';
import type { GameServerOptions } from '@boardgame-core/server';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import type { Tally } from './support/games';
import { host, seated, until } from './support/harness';
import { newToken, post, rawSeat, socketUrl } from './support/wire';

/** A server with a match to misbehave in, and another that must carry on. */
async function scene(options?: Partial<GameServerOptions>) {
  const hosted = await host(options);
  const [bystander] = (await seated<Tally>(hosted.lobby, 'tally')).seats;
  const { matchId } = await hosted.lobby.create('tally');
  const token = newToken();
  return {
    ...hosted,
    matchId,
    token,
    raw: () => rawSeat(hosted.server.url, { matchId, player: 'a', token, claim: true }),
    othersCarryOn: async () => {
      expect(await bystander.submit('say hello')).toBeNull();
      expect(hosted.log.filter(({ level }) => level === 'error')).toEqual([]);
    },
  };
}

const refusal = (code: string, text: string) => ({
  name: 'LobbyError',
  code,
  message: expect.stringContaining(text),
});

describe('joining', () => {
  it('refuses a wrong seat, a wrong token and a wrong match', async () => {
    const { lobby, matchId, token, raw, othersCarryOn } = await scene();
    await raw();
    const elsewhere = await lobby.join((await lobby.create('tally')).matchId);
    const cases = [
      [{ player: 'a' }, refusal('seat-taken', 'The seat "a" is taken')],
      [{ player: '__proto__' }, refusal('invalid', 'The seats are: a, b')],
      [{ token: newToken() }, refusal('wrong-token', 'does not hold any seat')],
      [{ token: 'short' }, refusal('wrong-token', 'not the token of a seat')],
      [{ token: elsewhere.token }, refusal('wrong-token', 'does not hold any seat')],
      [{ token, player: 'b' }, refusal('wrong-token', 'does not hold the seat "b"')],
      [{ token, player: null }, refusal('invalid', 'spectator')],
      [{ seat: 'b' } as object, refusal('invalid', 'Unknown option "seat"')],
    ] as const;
    for (const [how, error] of cases)
      await expect(lobby.join(matchId, how)).rejects.toMatchObject(error);
    for (const id of ['x'.repeat(24), matchId.slice(0, 8), '\0']) {
      await expect(lobby.join(id)).rejects.toMatchObject(refusal('not-found', 'no such match'));
    }
    expect((await lobby.describe(matchId)).seats[1]).toEqual({ player: 'b', holder: null });
    await othersCarryOn();
  });

  it('gives a seat to one of those who want it at once, and lets latecomers watch', async () => {
    const { lobby, matchId } = await scene();
    const rivals = await Promise.allSettled(
      [1, 2, 3].map(() => lobby.join(matchId, { player: 'b' })),
    );
    expect(rivals.map(({ status }) => status).sort()).toEqual([
      'fulfilled',
      'rejected',
      'rejected',
    ]);
    const rest = await Promise.all([lobby.join(matchId), lobby.join(matchId)]);
    expect(new Set(rest.map(({ player }) => player))).toEqual(new Set(['a', null]));
  });

  it('bounds the spectators and the tabs of a seat, without shutting a player out', async () => {
    const { lobby, matchId } = await scene({ limits: { spectators: 1 } });
    await lobby.join(matchId, { player: null });
    await expect(lobby.join(matchId, { player: null })).rejects.toMatchObject(
      refusal('full', '1 spectators'),
    );
    const first = await lobby.join(matchId);
    for (let tab = 0; tab < 8; tab++) await lobby.join(matchId, { token: first.token });
    await until(() => first.connection.value === 'closed');
    expect(first.error.value?.code).toBe('replaced');
  });

  it.each([
    ['connections', 2],
    ['connectionsPerAddress', 2],
    ['matchesInMemory', 1],
  ])('stops at the limit of %s', async (name, limit) => {
    const { lobby, matchId, othersCarryOn } = await scene({ limits: { [name]: limit } });
    await expect(lobby.join(matchId)).rejects.toMatchObject(refusal('full', `limit of ${limit}`));
    await othersCarryOn();
  });
});

describe('a socket', () => {
  it('is told of a malformed message, and closed', async () => {
    const { raw, othersCarryOn } = await scene();
    const texts = [
      '',
      'say hello',
      'null',
      '{"id":"x"}',
      '{"id":"x","turn":0,"text":{}}',
      '{"id":"a b","rematch":true}',
    ];
    const typed = (code: number) =>
      Buffer.concat([Buffer.of(code, 0xab), Buffer.from('constructor')]);
    const noise = fc.sample(fc.uint8Array({ minLength: 2 }), { seed: 7, numRuns: 20 });
    for (const message of [...texts, Buffer.of(), Buffer.of(17), typed(13), typed(17), ...noise]) {
      const { socket, send, closed, faults } = await raw();
      if (typeof message === 'string') send(message);
      else socket.send(message);
      send({ id: 'after', text: 'say sneaky', turn: 0 });
      await closed;
      expect(faults).toEqual([
        { code: 'invalid', message: expect.stringContaining('Malformed message') },
      ]);
    }
    expect((await raw()).messages[0]!.welcome!.frame.view).toEqual({ said: { a: [], b: [] } });
    await othersCarryOn();
  });

  it('is closed for an oversized message, which the client refuses to send', async () => {
    const { lobby, matchId, raw, othersCarryOn } = await scene();
    const text = `say ${'x'.repeat(100_000)}`;
    const { send, closed } = await raw();
    send({ id: 'big', text, turn: 0 });
    expect(await closed).toBe(1009);
    const b = await lobby.join(matchId);
    expect(await b.submit(text)).toMatch(/too long: \d+ bytes, where the limit is 8192/);
    expect(await b.submit(text.slice(0, 8100))).toBeNull();
    await othersCarryOn();
  });

  it('is refused in a flood, then closed', async () => {
    const { raw, othersCarryOn } = await scene();
    const { send, closed, messages, faults } = await raw();
    for (let count = 0; count < 3000; count++) send({ id: `m${count}`, text: 'nonsense', turn: 0 });
    await othersCarryOn();
    await closed;
    const message = 'Too many messages: the limit is 50 a second.';
    expect(messages.filter((answer) => answer.refusal === message).length).toBeGreaterThan(200);
    expect(faults).toEqual([{ code: 'rate-limit', message }]);
  });

  it('answers every input of a client that submits too fast', async () => {
    const { lobby, matchId } = await scene({ limits: { messagesPerSecond: 2 } });
    const a = await lobby.join(matchId);
    const answers = await Promise.all(Array.from({ length: 60 }, () => a.submit('nonsense')));
    expect(answers).toContain('Too many messages: the limit is 2 a second.');
    expect(answers).not.toContain(null);
  });

  it('needs a reservation, which works once', async () => {
    const { server, matchId, othersCarryOn } = await scene();
    await expect(once(new WebSocket(server.url.replace('http', 'ws')), 'open')).rejects.toThrow(
      '403',
    );
    const { body } = await post(server.url, 'join', { matchId, player: null });
    const first = new WebSocket(socketUrl(server.url, body));
    await once(first, 'message');
    for (const reservation of [body, { ...body, roomId: '__proto__' }]) {
      const [code] = await once(new WebSocket(socketUrl(server.url, reservation)), 'close');
      expect(code).toBe(4002);
    }
    first.close();
    await othersCarryOn();
  });

  it('stops at the limit of inputs for a match', async () => {
    const { lobby, matchId } = await scene({ limits: { inputsPerMatch: 1 } });
    const a = await lobby.join(matchId);
    expect([await a.submit('say 1'), await a.submit('say 2')]).toEqual([
      null,
      expect.stringContaining('limit of 1 inputs'),
    ]);
  });
});

describe('the lobby', () => {
  it('checks all that a match is created with', async () => {
    const { lobby, othersCarryOn } = await scene();
    const cases: [string, object, object][] = [
      ['chess', {}, refusal('not-found', 'Its games are: boop, orchard')],
      ['constructor', {}, refusal('not-found', 'does not host')],
      ['orchard', { options: { players: 9 } }, refusal('invalid', 'players')],
      ['orchard', { options: { player: 2 } }, refusal('invalid', 'The options are: players')],
      ['orchard', { options: [] }, refusal('invalid', '"options" to be an object')],
      ['orchard', { seed: 1 }, refusal('invalid', 'Unknown field "seed"')],
      ['boop', { options: { size: 1e9 } }, refusal('invalid', 'declares no options')],
      ['boop', { bots: { green: 'random' } }, refusal('invalid', 'The seats are: white, black')],
      ['boop', { bots: { black: { iterations: 1e9 } } }, refusal('invalid', '"random" or "mcts"')],
      ['tally', { bots: { a: 'mcts' } }, refusal('invalid', 'needs outcome()')],
      ['boop', { turnSeconds: 0 }, refusal('invalid', 'from 0.1')],
      ['boop', { options: { pad: 'x'.repeat(9000) } }, refusal('invalid', 'limit is 8192 bytes')],
    ];
    for (const [game, settings, error] of cases) {
      await expect(lobby.create(game, settings)).rejects.toMatchObject(error);
    }
    await othersCarryOn();
  });

  it('refuses any other request in its own words', async () => {
    const { server, othersCarryOn } = await scene();
    const fields = fc.constantFrom(
      'game',
      'options',
      'bots',
      'matchId',
      'player',
      'token',
      '__proto__',
    );
    const value = fc.oneof(fc.jsonValue(), fc.constant('orchard'));
    const bodies = fc.oneof(
      fc.string(),
      fc.dictionary(fields, value).map((one) => JSON.stringify(one)),
    );
    const calls = fc.constantFrom('create', 'join', 'describe', 'seats', 'list', 'toString');
    await fc.assert(
      fc.asyncProperty(calls, bodies, async (name, body) => {
        expect((await post(server.url, name, body)).status).toBeLessThan(500);
      }),
      { seed: 1, numRuns: 200 },
    );
    const matchmaking = await fetch(`${server.url}/matchmake/create/boardgame-match`, {
      method: 'POST',
    });
    expect(matchmaking.status).toBe(404);
    await othersCarryOn();
  });

  it('limits new matches and requests by address, believing a proxy only when told to', async () => {
    const limits = { matchesPerMinute: 1, requestsPerMinute: 3 };
    const statuses = async (trustProxy: boolean, addresses: string[]) => {
      const { server } = await host({ limits, trustProxy });
      const replies = [];
      for (const address of addresses) {
        replies.push(
          await post(server.url, 'create', { game: 'tally' }, { 'x-forwarded-for': address }),
        );
      }
      return replies.map(({ status, body }) =>
        status === 429 ? (body.message as string) : status,
      );
    };
    const matches = 'Too many new matches: the limit is 1 a minute.';
    const requests = 'Too many requests: the limit is 3 a minute.';
    const four = ['192.0.2.1', '192.0.2.2', '192.0.2.9, 192.0.2.2', '2001:db8::1'];
    expect(await statuses(false, four)).toEqual([200, matches, matches, requests]);
    expect(await statuses(true, [...four, '2001:db8:0:0:5::9'])).toEqual([
      200,
      200,
      matches,
      200,
      matches,
    ]);
  });
});

describe('a page on another site', () => {
  const statusFrom = async (url: string, origin: string) =>
    (await post(url, 'games', {}, { origin })).status;

  it('is refused unless it is on localhost or among the origins', async () => {
    const plain = (await host()).server.url;
    const named = (await host({ origins: ['https://friends.example/'] })).server.url;
    const origins = [
      'http://localhost:5173',
      'https://friends.example',
      'http://localhost.example',
      'null',
    ];
    expect(await Promise.all(origins.map((origin) => statusFrom(plain, origin)))).toEqual([
      200, 403, 403, 403,
    ]);
    expect(await Promise.all(origins.map((origin) => statusFrom(named, origin)))).toEqual([
      403, 200, 403, 403,
    ]);
    expect(await statusFrom(named, named)).toBe(200);
  });

  it('cannot open a socket', async () => {
    const { server, matchId } = await scene();
    const { body } = await post(server.url, 'join', { matchId, player: null });
    const socket = new WebSocket(socketUrl(server.url, body), {
      origin: 'https://strangers.example',
    });
    await expect(once(socket, 'open')).rejects.toThrow('403');
  });

  it("cannot pass as a loopback server's own", async () => {
    const { server } = await host();
    const headers = { host: 'strangers.example', origin: 'http://strangers.example' };
    const sent = request(`${server.url}/api/v1/games`, { method: 'POST', headers }).end('{}');
    expect((await once(sent, 'response'))[0].statusCode).toBe(403);
  });
});

import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { host } from './support/harness';

/** Puts this text in the place of the next answer that the server sends. */
function garbleNextAnswer(text: string) {
  const sockets = WebSocket.prototype as { send: (data: Uint8Array, ...rest: unknown[]) => void };
  const { send } = sockets;
  const restore = () => void (sockets.send = send);
  onTestFinished(restore);
  sockets.send = function (data, ...rest) {
    if (!Buffer.from(data).includes('"ack"')) return send.call(this, data, ...rest);
    restore();
    send.call(this, Buffer.concat([data.subarray(0, 2), Buffer.from(text)]), ...rest);
  };
}

it.each([
  ['text that is not JSON', '{"patch":'],
  ['null', 'null'],
  ['events that are no list', '{"events":7}'],
  ['a welcome with no frame', '{"welcome":{"player":"X","now":0,"maxMessageBytes":99}}'],
  ['a patch that leaves no frame', '{"patch":null}'],
  ['a splice of an object', '{"patch":{"view":[0,1]}}'],
  ['a patch of a length', '{"patch":{"waitingOn":{"length":4000000000}}}'],
  ['a very deep patch', `{"patch":{"view":${'{"a":'.repeat(20_000)}1${'}'.repeat(20_002)}`],
])('a seat that is sent %s reconnects, and its move counts once', async (_, text) => {
  const { lobby } = await host();
  const seat = await lobby.join((await lobby.create('tic-tac-toe')).matchId, { player: 'X' });
  const errors: string[] = [];
  onTestFinished(seat.error.subscribe((error) => void (error && errors.push(error.message))));
  garbleNextAnswer(text);
  expect(await seat.submit('play X 0 0')).toBeNull();
  expect(errors).toEqual([expect.stringContaining('makes no sense')]);
  expect(seat.waitingOn.value).toEqual(['O']);
});

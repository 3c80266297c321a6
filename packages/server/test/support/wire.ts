import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { Protocol } from '@boardgame-core/client';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { until } from './harness';

const [JOIN_ROOM, ERROR, DATA_BYTES] = [10, 11, 17];

export const newToken = () => randomBytes(32).toString('base64url');

export async function post(url: string, name: string, body: unknown, headers = {}) {
  const response = await fetch(`${url}/api/v1/${name}`, {
    method: 'POST',
    headers,
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });
  return { status: response.status, body: await response.json() };
}

export function socketUrl(url: string, { processId, roomId, sessionId }: Protocol.Reservation) {
  return `${url.replace('http', 'ws')}/${processId}/${roomId}?sessionId=${sessionId}`;
}

/** A client with none of the real one's manners, which keeps every byte that it is sent. */
export async function rawSeat(url: string, request: Protocol.JoinRequest) {
  const { body } = await post(url, 'join', request);
  const socket = new WebSocket(socketUrl(url, body));
  onTestFinished(() => socket.terminate());
  const frames: Buffer[] = [Buffer.from(JSON.stringify(body))];
  const messages: Protocol.ServerMessage[] = [];
  const faults: Protocol.Fault[] = [];
  socket.on('error', () => {});
  socket.on('message', (frame: Buffer) => {
    frames.push(frame);
    if (frame[0] === JOIN_ROOM) socket.send(Buffer.of(JOIN_ROOM));
    if (frame[0] === DATA_BYTES) messages.push(JSON.parse(frame.subarray(2).toString()));
    if (frame[0] === ERROR) faults.push(JSON.parse(/\{"code.*/.exec(frame.toString())![0]));
  });
  const closed = once(socket, 'close').then(([code]) => code as number);
  closed.catch(() => {});
  await until(() => messages.length > 0);

  const send = (message: unknown) => {
    const text = typeof message === 'string' ? message : JSON.stringify(message);
    socket.send(Buffer.concat([Buffer.of(DATA_BYTES, 0), Buffer.from(text)]));
  };
  /** Sends a message, and gives its refusal or `null`. */
  const ask = async (message: Protocol.ClientMessage) => {
    const from = messages.length;
    send(message);
    const answer = await until(() => messages.slice(from).find(({ ack }) => ack === message.id));
    return answer.refusal ?? null;
  };
  return { socket, frames, messages, faults, closed, send, ask };
}

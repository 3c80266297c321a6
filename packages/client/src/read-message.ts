// A faulty server or proxy must cost a seat one reconnection, and no more. Each of these throws.
import type { Frame, ServerMessage } from './protocol';

const decoder = new TextDecoder();

export function readMessage(bytes: Uint8Array): ServerMessage {
  const message = JSON.parse(decoder.decode(bytes)) as ServerMessage;
  expect(isRecord(message), 'message');
  const { welcome, events = [], ack = '', refusal = '' } = message;
  expect(typeof ack === 'string' && typeof refusal === 'string', 'answer');
  expect(
    Array.isArray(events) && events.every((event) => typeof event?.type === 'string'),
    'list of events',
  );
  if (welcome === undefined) return message;
  expect(
    Number.isFinite(welcome?.now) &&
      Number.isFinite(welcome.maxMessageBytes) &&
      (welcome.player === null || typeof welcome.player === 'string'),
    'welcome',
  );
  readFrame(welcome.frame);
  return message;
}

/** Checks the outline that a seat relies on. The view is the game's own. */
export function readFrame(value: unknown): Frame {
  const frame = value as Frame;
  expect(
    Number.isInteger(frame?.turn) &&
      (frame.deadline === null || Number.isFinite(frame.deadline)) &&
      (frame.prompt === null || [frame.prompt?.moves, frame.prompt?.usage].every(Array.isArray)) &&
      [frame.waitingOn, frame.match?.seats].every(Array.isArray),
    'frame',
  );
  return frame;
}

export function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function expect(holds: boolean, what: string): void {
  if (!holds) throw new TypeError(`Malformed ${what}`);
}

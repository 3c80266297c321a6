import type { Seat } from '@boardgame-core/game-host';
import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { Endpoints } from './endpoints';
import { LobbyError } from './lobby-error';
import type { MatchInfo, SeatInfo } from './match-info';
import type { JoinRequest } from './protocol';
import { randomId } from './random-id';
import { type ConnectionState, Session } from './session';

const ID_LENGTH = 10;

/** A `Seat` at a match on a server. It reconnects by itself until `leave()`. */
export interface RemoteSeat<View = unknown> extends Seat<View> {
  readonly matchId: string;
  /** Whoever has this holds the seat. Empty for a spectator. */
  readonly token: string;
  /** `null` unless the seat was joined with `text: true`. */
  readonly text: ReadonlySignal<string | null>;
  readonly connection: ReadonlySignal<ConnectionState>;
  /** Why the seat is not connected; `null` while it is, and after `leave()`. */
  readonly error: ReadonlySignal<LobbyError | null>;
  /** The match's settings, who holds each seat, and who is connected. */
  readonly match: ReadonlySignal<MatchInfo<SeatInfo & { readonly connected: boolean }>>;
  /** When this seat's time runs out, to compare with `Date.now()`; `null` if no clock runs. */
  readonly deadline: ReadonlySignal<number | null>;
  /** After the end: leaves this match for the same seat at a new one, which the others are shown. */
  readonly rematch: () => Promise<RemoteSeat<View>>;
  /** Disconnects. The token still holds the seat. */
  readonly leave: () => void;
}

export async function joinSeat<View>(
  endpoints: Endpoints,
  request: JoinRequest,
): Promise<RemoteSeat<View>> {
  const session = new Session(endpoints, request);
  await session.start();
  const { frame, player } = session;
  const token = player === null ? undefined : request.token;

  return {
    player,
    matchId: request.matchId,
    token: token ?? '',
    view: computed(() => frame.value.view as View),
    text: computed(() => frame.value.text),
    prompt: computed(() => (frame.value.asked ? frame.value.prompt : null)),
    waitingOn: computed(() => frame.value.waitingOn),
    outcome: computed(() => frame.value.outcome),
    match: computed(() => frame.value.match),
    deadline: computed(() => {
      const { deadline } = frame.value;
      return deadline === null ? null : deadline + session.skew.value;
    }),
    connection: computed(() => session.connection.value),
    error: computed(() => session.error.value),
    submit(text) {
      if (typeof text !== 'string') return Promise.resolve('Expected a command as text.');
      return session.send({ id: randomId(ID_LENGTH), text, turn: frame.peek().turn });
    },
    on(type, listener) {
      if (type !== 'event') {
        throw new TypeError('Expected the event "event", the only one of a seat');
      }
      const entry = { listener };
      session.listeners.add(entry);
      return () => void session.listeners.delete(entry);
    },
    async rematch() {
      if (frame.peek().match.rematch === null) {
        const refusal = await session.send({ id: randomId(ID_LENGTH), rematch: true });
        if (refusal !== null) throw new LobbyError('invalid', refusal);
      }
      const matchId = frame.peek().match.rematch!;
      const next = await joinSeat<View>(endpoints, { matchId, player, token, text: request.text });
      session.close(null);
      return next;
    },
    leave: () => session.close(null),
  };
}

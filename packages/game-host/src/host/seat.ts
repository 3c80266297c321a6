import { commandUsage } from '@boardgame-core/commands';
import { computed, type ReadonlySignal, untracked } from '@boardgame-core/state';
import { type Outcome, viewOf } from '../module';
import { eventFor, type GameEvent } from '../rules/event';
import { movesOf, playersOf, promptsFor } from '../rules/route';
import type { Snapshot } from './snapshot';
import type { GameHost } from './types';

/** What a seat is being asked, as plain JSON. */
export interface SeatPrompt {
  /** The usage line of each command that it may answer with. */
  readonly usage: readonly string[];
  /** The inputs that would be accepted. */
  readonly moves: readonly string[];
  /** Whether other inputs may be accepted too. */
  readonly openEnded: boolean;
}

/** A match as one player or a spectator knows it. Nothing here depends on what they may not see. */
export interface Seat<View = unknown> {
  /** `null` for a spectator. */
  readonly player: string | null;
  readonly view: ReadonlySignal<View>;
  /** The view as the game's `render` draws it, where that is to be had. */
  readonly text?: ReadonlySignal<string | null>;
  /** `null` while this seat is not being asked. */
  readonly prompt: ReadonlySignal<SeatPrompt | null>;
  /** The players whose input the game is waiting for, in seat order. */
  readonly waitingOn: ReadonlySignal<readonly string[]>;
  readonly outcome: ReadonlySignal<Outcome | null>;
  /** Plays an input as this player: `null`, or why it was refused. */
  readonly submit: (text: string) => Promise<string | null>;
  /** Listens for the events that this seat may hear. Returns the function that stops listening. */
  readonly on: (type: 'event', listener: (event: GameEvent) => void) => () => void;
}

export function createSeat<State, View>(
  host: GameHost<State, View>,
  snapshot: ReadonlySignal<Snapshot<State>>,
  player: string | null,
): Seat<View> {
  const { module } = host;
  const view = computed(() => viewOf(module, host.state.value, player));
  return {
    player,
    view,
    text: computed(() => module.render?.(view.value) ?? null),
    prompt: computed(() => {
      const { match, open } = snapshot.value;
      const own = player === null ? [] : promptsFor(open, player);
      if (!match || own.length === 0) return null;
      return {
        usage: own.flatMap(({ prompt }) => prompt.schemas.map(commandUsage)),
        moves: untracked(() => movesOf(match.run, own)),
        openEnded: own.some(({ prompt }) => prompt.openEnded),
      };
    }),
    waitingOn: computed(() => {
      const { open, state } = snapshot.value;
      // Not in the prompts' order, which would tell who has answered and been asked again.
      const seats = new Set([...(module.players?.(state) ?? []), ...playersOf(open).sort()]);
      return [...seats].filter((seat) => promptsFor(open, seat).length > 0);
    }),
    outcome: host.outcome,
    submit: (text) =>
      player === null ? Promise.resolve('A spectator cannot play.') : host.submit(text, player),
    on(type, listener) {
      // The host's other announcements are not filtered for a seat.
      if (type !== 'event')
        throw new TypeError('Expected the event "event", the only one of a seat');
      return host.on('event', (event) => {
        const heard = eventFor(event, player);
        if (heard) listener(heard);
      });
    },
  };
}

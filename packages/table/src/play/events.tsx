import type { GameEvent, Seat } from '@boardgame-core/game-host';
import { type ReadonlySignal, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { plainText } from '../json';
import type { SeatProps } from '../table';

const RECENT = 8;

// One list for each seat: what one player heard is not for the next to read.
const lists = new WeakMap<Seat, ReadonlySignal<GameEvent[]>>();

/** A seat's last events, newest first. It listens from the first call, for as long as the seat lasts. */
export function heardBy(seat: Seat): ReadonlySignal<GameEvent[]> {
  const known = lists.get(seat);
  if (known) return known;
  const heard = signal<GameEvent[]>([]);
  seat.on('event', (event) => (heard.value = [event, ...heard.peek()].slice(0, RECENT)));
  lists.set(seat, heard);
  return heard;
}

export function Events({ seat }: SeatProps): VNode | null {
  const heard = heardBy(seat);
  if (heard.value.length === 0) return null;
  return (
    <section class="bgt-events" aria-label="Events">
      <p class="bgt-heading">Events</p>
      <ul>
        {heard.value.map(({ type, data }) => (
          <li>
            <b>{type}</b> {data !== undefined && plainText(data)}
          </li>
        ))}
      </ul>
    </section>
  );
}

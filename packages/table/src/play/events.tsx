import type { GameEvent } from '@boardgame-core/game-host';
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { plainText } from '../json';
import type { SeatProps } from '../table';

const RECENT = 8;

/** The last events that the seat has heard while on screen, newest first. */
export function Events({ seat }: SeatProps): VNode | null {
  // One list for each seat: what one player heard is not for the next to read.
  const heard = useMemo(() => signal<GameEvent[]>([]), [seat]);
  useLayoutEffect(
    () => seat.on('event', (event) => (heard.value = [event, ...heard.peek()].slice(0, RECENT))),
    [seat],
  );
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

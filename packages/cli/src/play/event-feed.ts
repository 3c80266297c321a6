import type { GameEvent, GameHost } from '@boardgame-core/game-host';

/** The events that each seat has heard and has not yet been shown. */
export class EventFeed {
  readonly #host: GameHost;
  readonly #inboxes = new Map<string | null, Map<number, GameEvent>>();
  /** Numbers the events, so that one is known again in another seat's inbox. */
  #serial = 0;

  constructor(host: GameHost) {
    this.#host = host;
    host.on('event', () => this.#serial++);
    this.follow(null);
  }

  /** Starts listening at a seat. */
  follow(player: string | null): void {
    if (this.#inboxes.has(player)) return;
    const inbox = new Map<number, GameEvent>();
    this.#inboxes.set(player, inbox);
    this.#host.seat(player).on('event', (event) => inbox.set(this.#serial, event));
  }

  /** Empties a seat's inbox. On a `shared` screen, the others need not be shown the same again. */
  take(player: string | null, shared: boolean): GameEvent[] {
    const own = this.#inboxes.get(player) ?? new Map<number, GameEvent>();
    const events = [...own];
    for (const inbox of shared ? this.#inboxes.values() : [own]) {
      for (const [serial] of events) inbox.delete(serial);
    }
    return events.map(([, event]) => event);
  }

  clear(): void {
    for (const inbox of this.#inboxes.values()) inbox.clear();
  }
}

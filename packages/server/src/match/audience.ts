import type { Protocol } from '@boardgame-core/client';
import type { GameEvent, GameHost, Seat } from '@boardgame-core/game-host';
import { Refusal } from '../refusal';
import type { MatchRecord } from '../store/record';
import { checkJson, diff } from './diff';
import { infoOf } from './seating';

type Frame = Protocol.Frame;

/** Tabs and devices. A reload may briefly count twice. */
const MAX_PEERS_A_SEAT = 8;

/** The far end of one socket. */
export interface Peer {
  send(message: Protocol.ServerMessage): void;
  expel(reason: Refusal): void;
}

/** The peers that are all told the same: those of one seat, with or without the board as text. */
interface Group {
  readonly player: string | null;
  readonly text: boolean;
  readonly seat: Seat;
  readonly peers: Set<Peer>;
  readonly stop: () => void;
  /** What they were last told. */
  frame: Frame;
  /** What they have yet to be told. */
  events: GameEvent[];
}

/** What each group is to be told of a change, once it is stored. */
export type Bulletin = readonly { group: Group; frame: Frame; patch: Protocol.Patch | undefined }[];

/** Everyone who is connected to a match. All that they hear comes from their own `Seat`. */
export class Audience {
  readonly #host: GameHost;
  readonly #groups = new Set<Group>();
  readonly #peers = new Map<Peer, Group>();
  #match!: Frame['match'];

  constructor(host: GameHost) {
    this.#host = host;
  }

  /** `undefined` for a peer that is not here. */
  playerOf(peer: Peer): string | null | undefined {
    return this.#peers.get(peer)?.player;
  }

  peersOf(player: string | null): Peer[] {
    return [...this.#groups].flatMap((group) => (group.player === player ? [...group.peers] : []));
  }

  /** Runs the game's code, so it may throw; nothing has changed then. */
  preview(player: string | null, text: boolean, record: MatchRecord): void {
    this.#match ??= this.#describe(record);
    checkJson(this.#frameOf({ player, text, seat: this.#seatOf(player) }, null, record));
  }

  /** Takes in a peer after its `preview`, tells the others, and gives its first frame. */
  add(peer: Peer, player: string | null, text: boolean, record: MatchRecord): Frame {
    const [oldest, ...others] = player === null ? [] : this.peersOf(player);
    if (oldest && others.length + 1 >= MAX_PEERS_A_SEAT) {
      this.remove(oldest);
      oldest.expel(new Refusal('replaced', 'This seat was opened in too many other places.'));
    }
    const group =
      [...this.#groups].find((one) => one.player === player && one.text === text) ??
      this.#found(player, text, record);
    this.refresh(record);
    group.peers.add(peer);
    this.#peers.set(peer, group);
    return group.frame;
  }

  remove(peer: Peer): void {
    const group = this.#peers.get(peer);
    this.#peers.delete(peer);
    if (!group?.peers.delete(peer) || group.peers.size > 0) return;
    group.stop();
    this.#groups.delete(group);
  }

  /** Tells everyone of a change that is not the game's: who holds a seat, or is connected. */
  refresh(record: MatchRecord): void {
    this.#match = this.#describe(record);
    this.publish(this.draft(record));
  }

  /** Works out what everyone would be told, and sends nothing. Runs the game's code. */
  draft(record: MatchRecord): Bulletin {
    if (record.standing.seats.length !== this.#match?.seats.length) {
      this.#match = this.#describe(record);
    }
    return [...this.#groups].map((group) => {
      const frame = this.#frameOf(group, group.frame, record);
      return { group, frame, patch: diff(group.frame, frame) };
    });
  }

  /** A group with no news gets no message, as even an empty one would tell that something happened. */
  publish(bulletin: Bulletin, answer?: { peer: Peer; ack: string }): void {
    let own: Protocol.ServerMessage = {};
    for (const { group, frame, patch } of bulletin) {
      const message = { patch, events: group.events.length > 0 ? group.events : undefined };
      group.frame = frame;
      group.events = [];
      if (patch === undefined && !message.events) continue;
      for (const peer of group.peers) {
        if (peer === answer?.peer) own = message;
        else peer.send(message);
      }
    }
    // Last, so that by the time a player hears that their move counts, the others have been told.
    answer?.peer.send({ ...own, ack: answer.ack });
  }

  /** Forgets the events of an input that has been taken back. */
  retract(): void {
    for (const group of this.#groups) group.events = [];
  }

  #found(player: string | null, text: boolean, record: MatchRecord): Group {
    const seat = this.#seatOf(player);
    const group: Group = {
      player,
      text,
      seat,
      peers: new Set(),
      frame: this.#frameOf({ player, text, seat }, null, record),
      events: [],
      stop: seat.on('event', (event) => group.events.push(event)),
    };
    this.#groups.add(group);
    return group;
  }

  /** A player whom the game no longer lists, being out of it, watches. */
  #seatOf(player: string | null): Seat {
    const listed = this.#host.module.players?.(this.#host.state.peek());
    return this.#host.seat(player !== null && listed && !listed.includes(player) ? null : player);
  }

  #frameOf(
    { player, text, seat }: Pick<Group, 'player' | 'text' | 'seat'>,
    previous: Frame | null,
    record: MatchRecord,
  ): Frame {
    const prompt = seat.prompt.peek();
    const waiting = seat.waitingOn.peek();
    const { seats } = record.standing;
    const own = seats.find((one) => one.player === player);
    return {
      view: seat.view.peek() ?? null,
      text: (text ? seat.text?.peek() : null) ?? null,
      prompt: prompt ?? previous?.prompt ?? null,
      asked: prompt !== null,
      // Another seat's turn and deadline would tell when it has answered and been asked again.
      turn: own?.turn ?? 0,
      deadline: own?.deadline ?? null,
      // So would the order in which the prompts opened.
      waitingOn: seats.map((one) => one.player).filter((name) => waiting.includes(name)),
      outcome: seat.outcome.peek(),
      match: this.#match,
    };
  }

  #describe(record: MatchRecord): Frame['match'] {
    const info = infoOf(record);
    const present = new Set([...this.#groups].map(({ player }) => player));
    const seats = info.seats.map((seat) => ({ ...seat, connected: present.has(seat.player) }));
    return { ...info, seats };
  }
}

import type { MatchInfo } from '@boardgame-core/client';
import type { GameHost, HostPrompt } from '@boardgame-core/game-host';
import { quoted, Refusal } from '../refusal';
import { isFree, type MatchRecord, type SeatRecord, type Standing } from '../store/record';

/** For a game with no `players`, whose seats are whatever names its prompts and players use. */
const MAX_NAMED_SEATS = 32;
const SEAT_NAME = /^[^\p{C}]{1,64}$/u;
const ANYONE = 'player';

/** A request for a seat, with its token already hashed. */
export interface Application {
  readonly player?: string | null;
  readonly tokenHash?: string;
  readonly claim: boolean;
  readonly text: boolean;
  readonly address: string;
}

export function openingSeats(host: GameHost): readonly SeatRecord[] {
  const listed = (host.module.players?.(host.state.peek()) ?? []).map(freeSeat);
  const seats = withNamed(listed, host.seat(null).waitingOn.peek());
  return seats.length > 0 ? seats : [freeSeat(ANYONE)];
}

/** Changes one seat. Unless the seats are `fixed`, a new name gets a new one. */
export function withSeat(
  seats: readonly SeatRecord[],
  player: string,
  change: Partial<SeatRecord>,
  fixed = false,
): readonly SeatRecord[] {
  if (seats.some((seat) => seat.player === player)) {
    return seats.map((seat) => (seat.player === player ? { ...seat, ...change } : seat));
  }
  if (!fixed && seats.length < MAX_NAMED_SEATS && SEAT_NAME.test(player)) {
    return [...seats, { ...freeSeat(player), ...change }];
  }
  const names = seats.map((seat) => seat.player).join(', ');
  throw new Refusal('invalid', `There is no seat ${quoted(player)}. The seats are: ${names}.`);
}

/** Decides who an applicant is. The seats are the same array if nothing about them changes. */
export function seatApplicant(
  seats: readonly SeatRecord[],
  { player, tokenHash, claim }: Application,
  fixed: boolean,
): { player: string | null; seats: readonly SeatRecord[] } {
  if (player === null) return { player, seats };
  const own = seats.find((seat) => seat.tokenHash === tokenHash);
  if (own && (player ?? own.player) === own.player) {
    const arrival = own.arrived ? seats : withSeat(seats, own.player, { arrived: true });
    return { player: own.player, seats: arrival };
  }
  if (own || !claim) {
    const place = player === undefined ? 'any seat' : `the seat ${quoted(player)}`;
    throw new Refusal('wrong-token', `That token does not hold ${place} of this match.`);
  }
  const wanted = player ?? seats.find(isFree)?.player;
  if (wanted === undefined) return { player: null, seats };
  if (seats.some((seat) => seat.player === wanted && !isFree(seat))) {
    throw new Refusal('seat-taken', `The seat ${quoted(wanted)} is taken.`);
  }
  return { player: wanted, seats: withSeat(seats, wanted, { tokenHash, arrived: true }, fixed) };
}

export function seatOf({ seats }: Standing, player: string | null): SeatRecord | undefined {
  return seats.find((seat) => seat.player === player);
}

export function asks(prompts: readonly HostPrompt[], player: string): boolean {
  return prompts.some((prompt) => (prompt.player ?? player) === player);
}

/** Brings each seat's turn and deadline up to date with the host, whose prompts were `before`. */
export function advance(
  standing: Standing,
  before: readonly HostPrompt[],
  host: GameHost,
  turnSeconds: number | null,
): Standing {
  const after = host.prompts.peek();
  const closed = before.filter((prompt) => !after.includes(prompt));
  const all = withNamed(standing.seats, host.seat(null).waitingOn.peek());
  const timed = turnSeconds !== null && all.every((seat) => seat.bot !== null || seat.arrived);
  const seats = all.map((seat) => {
    const moved = asks(closed, seat.player);
    let deadline: number | null = null;
    if (timed && asks(after, seat.player)) {
      deadline = (moved ? null : seat.deadline) ?? Date.now() + Math.ceil(turnSeconds * 1000);
    }
    return { ...seat, turn: seat.turn + +moved, deadline };
  });
  return { ...standing, seats, ended: after.length === 0 };
}

export function infoOf({ id, game, header, settings, standing }: MatchRecord): MatchInfo {
  return {
    matchId: id,
    game,
    options: header.options as MatchInfo['options'],
    public: settings.public,
    turnSeconds: settings.turnSeconds,
    seats: standing.seats.map((seat) => ({
      player: seat.player,
      holder: isFree(seat) ? null : (seat.bot ?? 'human'),
    })),
    rematch: standing.rematch,
  };
}

function withNamed(
  seats: readonly SeatRecord[],
  players: readonly string[],
): readonly SeatRecord[] {
  const unseated = players.filter((player) => !seats.some((seat) => seat.player === player));
  return unseated.length === 0 ? seats : [...seats, ...unseated.map(freeSeat)];
}

function freeSeat(player: string): SeatRecord {
  return { player, bot: null, tokenHash: null, arrived: false, turn: 0, deadline: null };
}

/** The bots that a server can seat. */
export type BotKind = 'random' | 'mcts';

/** A game that a server hosts. */
export interface GameInfo {
  /** The name to create a match with. */
  readonly name: string;
  readonly version: string | number | null;
  /** Its set-up options, each with its type as written, such as `2..4`. */
  readonly options: readonly { name: string; type: string; default: unknown }[];
  /** The bots that can play it. */
  readonly bots: readonly BotKind[];
}

/** How a match is set up. */
export interface MatchSettings {
  /** The game's set-up options, checked by its `options` keeper. */
  options?: object;
  /** The seats that bots hold. */
  bots?: Record<string, BotKind>;
  /** Whether the lobby lists the match while it has a free seat. Off by default. */
  public?: boolean;
  /** How long a player has for each input, before a random one is played for them. */
  turnSeconds?: number;
}

/** One seat of a match. */
export interface SeatInfo {
  readonly player: string;
  /** `null` while the seat is free. */
  readonly holder: 'human' | BotKind | null;
}

/** What anyone with a match's id may know of it. */
export interface MatchInfo<Seat extends SeatInfo = SeatInfo> {
  readonly matchId: string;
  readonly game: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly public: boolean;
  readonly turnSeconds: number | null;
  readonly seats: readonly Seat[];
  /** The id of the match that follows this one, once a player has asked for it. */
  readonly rematch: string | null;
}

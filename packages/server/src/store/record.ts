// These types are stored as JSON, so a change to one is a change of the schema's version.
import type { BotKind } from '@boardgame-core/client';
import type { GameSave, LoggedInput } from '@boardgame-core/game-host';

/** A match as the store holds it, but for its inputs. */
export interface MatchRecord {
  readonly id: string;
  readonly game: string;
  readonly settings: Settings;
  /** The save without its inputs. It holds the seed. */
  readonly header: Header;
  readonly standing: Standing;
  readonly inputCount: number;
  /** Goes up with every write. A writer that does not know the present one is refused. */
  readonly revision: number;
  /** The room that last loaded the match. */
  readonly owner: string | null;
}

export type Header = Omit<GameSave, 'inputs' | 'length'>;

export interface Settings {
  /** As they were given, before the game's keeper converted them. */
  readonly options: object;
  readonly public: boolean;
  readonly turnSeconds: number | null;
}

/** What changes during a match, and does not follow from its inputs. */
export interface Standing {
  readonly seats: readonly SeatRecord[];
  readonly ended: boolean;
  readonly rematch: string | null;
}

export interface SeatRecord {
  readonly player: string;
  readonly bot: BotKind | null;
  readonly tokenHash: string | null;
  /** Whether its holder has ever connected. A rematch keeps seats for players who have not. */
  readonly arrived: boolean;
  /** How many times a prompt of this seat has closed. An input names the count it was made at. */
  readonly turn: number;
  readonly deadline: number | null;
}

export interface StoredInput extends LoggedInput {
  /** The client's name for the input, by which a retry is known. */
  readonly id?: string;
  /** Absent if the seat's own holder played it. */
  readonly by?: 'bot' | 'clock';
}

export function headerOf(save: GameSave): Header {
  const { inputs, length, ...header } = save;
  return header;
}

export function isFree(seat: SeatRecord): boolean {
  return seat.bot === null && seat.tokenHash === null;
}

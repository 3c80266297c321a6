import { Endpoints } from './endpoints';
import { LobbyError } from './lobby-error';
import type { GameInfo, MatchInfo, MatchSettings } from './match-info';
import { randomId } from './random-id';
import { joinSeat, type RemoteSeat } from './remote-seat';

/** 258 random bits. */
const TOKEN_LENGTH = 43;

/** Which seat to take. With neither `player` nor `token`: the first free one, or else none. */
export interface JoinOptions {
  /** A free seat, or `null` to watch. */
  player?: string | null;
  /** The token of a seat that was taken before. */
  token?: string;
  /** Whether to be sent the game's `render` text too, as `seat.text`. */
  text?: boolean;
}

/** A server's matches. Every method rejects with a `LobbyError`. */
export interface Lobby {
  /** The games that the server hosts. */
  readonly games: () => Promise<GameInfo[]>;
  /** The seats that a match would have with these options. */
  readonly seats: (game: string, options?: object) => Promise<string[]>;
  /** The newest public matches that have a free seat. */
  readonly list: (game?: string) => Promise<MatchInfo[]>;
  /** Sets up a match. Its id cannot be guessed, and is all that a friend needs. */
  readonly create: (game: string, settings?: MatchSettings) => Promise<MatchInfo>;
  /** Looks at a match without joining it. */
  readonly describe: (matchId: string) => Promise<MatchInfo>;
  /** Takes a seat, and resolves with its view already there. */
  readonly join: <View = unknown>(
    matchId: string,
    options?: JoinOptions,
  ) => Promise<RemoteSeat<View>>;
}

/** The lobby of a server. Given several of its processes, it uses whichever answers. */
export function connect(url: string | URL | readonly (string | URL)[]): Lobby {
  const endpoints = new Endpoints([url].flat());
  return {
    games: async () => (await endpoints.call('games', {})).reply,
    seats: async (game, options) => (await endpoints.call('seats', { game, options })).reply,
    list: async (game) => (await endpoints.call('list', { game })).reply,
    create: async (game, settings) => (await endpoints.call('create', { ...settings, game })).reply,
    describe: async (matchId) => (await endpoints.call('describe', { matchId })).reply,
    async join(matchId, { player, token, text, ...others } = {}) {
      const [unknown] = Object.keys(others);
      if (unknown !== undefined) {
        throw new LobbyError(
          'invalid',
          `Unknown option "${unknown}": expected player, token or text.`,
        );
      }
      // A spectator's token is empty, and brings them back as a spectator.
      if (token === '' && player == null)
        return joinSeat(endpoints, { matchId, player: null, text });
      if (token !== undefined || player === null) {
        return joinSeat(endpoints, { matchId, player, token, text });
      }
      const fresh = randomId(TOKEN_LENGTH);
      return joinSeat(endpoints, { matchId, player, token: fresh, claim: true, text });
    },
  };
}

export { connect, type JoinOptions, type Lobby } from './lobby';
export { LobbyError, type LobbyErrorCode } from './lobby-error';
export type { BotKind, GameInfo, MatchInfo, MatchSettings, SeatInfo } from './match-info';
export type * as Protocol from './protocol';
export type { RemoteSeat } from './remote-seat';
export type { ConnectionState } from './session';

export { createGameContext, createGameContextFromModule, type IGameContext } from './context';
export { createGameHost } from './host/host';
export type { Seat, SeatPrompt } from './host/seat';
export type {
  GameHost,
  GameHostEvents,
  GameHostOptions,
  GameHostStatus,
  HostPrompt,
} from './host/types';
export type { ForkOptions } from './match/fork';
export type { LoggedInput } from './match/step';
export { createGameModule, type GameModule, type GameOptionsKeeper, type Outcome } from './module';
export {
  createGameCommand,
  createGameCommandRegistry,
  type GameCommandContext,
  type GameCommandRegistry,
  type GameHandler,
  type GameRegistry,
  type GameTools,
} from './registry';
export type { GameEvent } from './rules/event';
export type { PlayerInput } from './rules/start';
export type { GameSave } from './save/format';
export {
  loadGameHost,
  type Replay,
  replayGame,
  type ReplayOptions,
  type ReplayStep,
} from './save/load';
export { SaveError, type SaveErrorCode } from './save/save-error';

export type { ModuleSource } from './bots/source';
export type { ServerLimits } from './limits';
export type { ServerLogEntry } from './log';
export type { GameServerOptions } from './options';
export { createGameServer, type GameServer } from './server';

import { createRequire } from 'node:module';

// Set before boardgame.io loads: in development mode it does slow checks of its own.
process.env.NODE_ENV = 'production';

// Its entry points are folders, which only `require` can load.
const load = createRequire(import.meta.url);

export const { Client } = load('boardgame.io/client') as typeof import('boardgame.io/client');
export const { MCTSBot } = load('boardgame.io/ai') as typeof import('boardgame.io/ai');
export const { CreateGameReducer, InitializeGame, ProcessGameConfig } = load(
  'boardgame.io/internal',
) as typeof import('boardgame.io/internal');

/** A plain copy of one of the peer's drafts, by the immer that made it. */
export const { current: snapshotOf } = createRequire(load.resolve('boardgame.io/client'))(
  'immer',
) as {
  current: <T>(draft: T) => T;
};

import {
  type CommandOf,
  type CommandRegistry,
  type CommandRunner,
  type CommandRunnerContext,
  type CommandSchema,
  type CommandSchemaInput,
  parseCommandSchema,
  registerCommand,
} from '@boardgame-core/commands';
import type { RNG } from '@boardgame-core/rng';
import type { MutableSignal } from '@boardgame-core/state';

/** One of the functions that `this.all` runs side by side. */
export type Branch<State, Result = unknown> = (
  this: GameCommandContext<State>,
  game: GameCommandContext<State>,
) => Result;

/** What a game's handlers have besides the members of any runner context. */
export interface GameTools<State> {
  /** The match's random numbers. Rules must use no other source. */
  readonly rng: RNG;
  /** Promises that running this command on the present state continues the match. */
  readonly checkpoint: (command: string) => void;
  /** Runs the branches side by side, so that several players act at once, and gives their results. */
  readonly all: <Branches extends readonly Branch<State>[] | []>(
    branches: Branches,
  ) => Promise<{
    -readonly [K in keyof Branches]: Branches[K] extends (...args: never) => infer Result
      ? Awaited<Result>
      : never;
  }>;
  /** Announces what happened, to everyone or to the players named in `to`. `data` is JSON. */
  readonly emit: (
    type: string,
    data?: unknown,
    options?: { to?: string | readonly string[] },
  ) => void;
}

/** What a game's handlers get as `this`, and as their second argument. */
export type GameCommandContext<State> = CommandRunnerContext<MutableSignal<State>> &
  GameTools<State>;

/** A game's commands by name. */
export type GameRegistry<State> = CommandRegistry<MutableSignal<State>, GameTools<State>>;

/** The handler of a game command, with its parameters typed by the schema. */
export type GameHandler<State, Schema, Result = unknown> = (
  this: GameCommandContext<State>,
  command: CommandOf<Schema>,
  game: GameCommandContext<State>,
) => Result | Promise<Result>;

/** A registry, and a short way to fill it. */
export interface GameCommandRegistry<State> {
  readonly registry: GameRegistry<State>;
  /** Adds a command. Throws if the schema is malformed or the name is taken. */
  readonly add: <const Schema extends CommandSchemaInput>(
    schema: Schema,
    handler: GameHandler<State, Schema>,
  ) => GameCommandRegistry<State>;
}

/** Starts a game's set of commands. */
export function createGameCommandRegistry<State>(): GameCommandRegistry<State> {
  const game: GameCommandRegistry<State> = {
    registry: new Map(),
    add(schema, handler) {
      registerCommand(game.registry, { schema, run: handler });
      return game;
    },
  };
  return game;
}

/** Makes a runner for `registerCommand`. */
export function createGameCommand<
  State,
  const Schema extends CommandSchemaInput = string,
  Result = unknown,
>(
  schema: Schema,
  handler: GameHandler<State, Schema, Result>,
): CommandRunner<MutableSignal<State>, Result, CommandSchema, GameTools<State>> {
  const given: CommandSchemaInput = schema;
  const parsed = typeof given === 'string' ? parseCommandSchema(given) : given;
  const runner: { schema: CommandSchema; run: unknown } = { schema: parsed, run: handler };
  // Whoever runs it converts the command by this same schema, and so gives the handler its types.
  return runner as ReturnType<typeof createGameCommand<State, Schema, Result>>;
}

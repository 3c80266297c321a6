import { createExtendedContext } from '@boardgame-core/commands/engine';
import { createRNG } from '@boardgame-core/rng';
import { type MutableSignal, mutableSignal } from '@boardgame-core/state';
import { createGameModule, type GameModule, initialState, readOptions } from './module';
import type { GameCommandContext, GameCommandRegistry, GameRegistry, GameTools } from './registry';

/** A state and the commands that work on it, with no match around them. */
export interface IGameContext<State> {
  readonly state: MutableSignal<State>;
  readonly commands: GameCommandContext<State>;
}

/**
 * Makes a bare context, for running single commands. It keeps no log, so `checkpoint` and `emit`
 * do nothing in it.
 */
export function createGameContext<State>(
  registry: GameRegistry<State> | GameCommandRegistry<State>,
  stateOrFactory?: NoInfer<State> | (() => NoInfer<State>),
  { seed }: { seed?: number | string } = {},
): IGameContext<State> {
  const given = stateOrFactory === undefined ? {} : stateOrFactory;
  const state = mutableSignal(
    (typeof given === 'function' ? (given as () => State)() : given) as State,
  );
  const tools: GameTools<State> = {
    rng: createRNG(seed),
    checkpoint() {},
    emit() {},
    all: (branches) =>
      Promise.all(branches.map(async (branch) => await branch.call(commands, commands))) as never,
  };
  const runners = 'registry' in registry ? registry.registry : registry;
  const commands: GameCommandContext<State> = createExtendedContext(runners, state, tools);
  return { state, commands };
}

/** Makes a bare context on a game's initial state. */
export function createGameContextFromModule<State>(
  module: GameModule<State, unknown>,
  { seed, options }: { seed?: number | string; options?: object } = {},
): IGameContext<State> {
  const state = initialState(createGameModule(module), readOptions(module, options));
  return createGameContext(module.registry, () => state, { seed });
}

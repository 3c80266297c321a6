import { unknownName } from '@boardgame-core/commands/engine';
import type { RNG } from '@boardgame-core/rng';
import { frozenJson } from './json';
import type { GameRegistry } from './registry';

/** A score for each seat. The highest wins, and a tie is shared. */
export type Outcome = Record<string, number>;

/** What converts and checks a game's set-up options. A keeper from `inline-schema/keeper` is one. */
export interface GameOptionsKeeper<Options> {
  from(input: object): Options;
  /** The names that `from` reads. Any other is refused. */
  readonly keys?: readonly string[];
}

/** A game: an object, or a whole ES module, with these members. */
export interface GameModule<State = unknown, View = State, Options = unknown> {
  readonly registry: GameRegistry<State>;
  createInitialState(this: void, options: Options): State;
  /** Recorded in saves; a save of another game is refused. */
  readonly name?: string;
  /** Recorded in saves, to explain one that no longer loads. */
  readonly version?: string | number;
  readonly options?: GameOptionsKeeper<Options>;
  /** The seats. */
  players?(this: void, state: State): readonly string[];
  /** `null` until the game is over. */
  outcome?(this: void, state: State): Outcome | null;
  /** What a seat, or a spectator (`null`), sees. Without it, everyone sees the whole state. */
  view?(this: void, state: State, player: string | null): View;
  /** A random full state that gives this player the same view. Bots need it if there is a `view`. */
  determinize?(this: void, state: State, player: string, rng: RNG): State;
  /** The board as text. */
  render?(this: void, view: View): string;
}

/** Checks a game module, and gives it back with its types worked out. */
export function createGameModule<State, View = State, Options = unknown>(
  module: GameModule<State, View, Options>,
): GameModule<State, View, Options> {
  const refuse = (name: string, expected: string): never => {
    throw new TypeError(`Expected the game module's "${name}" to be ${expected}`);
  };
  if (!(module?.registry instanceof Map)) {
    refuse('registry', 'the registry of a createGameCommandRegistry()');
  }
  if (typeof module.createInitialState !== 'function') refuse('createInitialState', 'a function');
  for (const name of ['players', 'outcome', 'view', 'determinize', 'render'] as const) {
    if (name in module && module[name] != null && typeof module[name] !== 'function') {
      refuse(name, 'a function');
    }
  }
  if (module.options && typeof module.options.from !== 'function') refuse('options', 'a keeper');
  if (typeof (module.name ?? '') !== 'string') refuse('name', 'text');
  if (typeof module.version !== 'number' && typeof (module.version ?? '') !== 'string') {
    refuse('version', 'text or a number');
  }
  return module;
}

/** Converts set-up options by the game's keeper, if it has one. */
export function readOptions(module: GameModule, input: unknown = {}): unknown {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new TypeError('Expected the options to be an object');
  }
  const keeper = module.options;
  const known = keeper?.keys;
  for (const key of Object.keys(input)) {
    if (known && !known.includes(key)) {
      throw new Error(`${unknownName('option', key, known)} The options are: ${known.join(', ')}.`);
    }
  }
  return frozenJson(keeper ? keeper.from(input) : input, 'options');
}

/** The first state of a match, as a frozen copy that shares nothing with the game's constants. */
export function initialState<State>(module: GameModule<State, unknown>, options: unknown): State {
  return frozenJson(module.createInitialState(options), 'state');
}

/** Why a name is not one of the game's seats, or `null` if it is or the game lists none. */
export function seatFault(module: GameModule, state: unknown, player: string): string | null {
  const players = module.players?.(state);
  if (!players || players.includes(player)) return null;
  return `${unknownName('player', String(player), players)} The players are: ${players.join(', ')}.`;
}

/** A state's outcome. Throws if the game gives anything but `null` or scores. */
export function outcomeOf(module: GameModule, state: unknown): Outcome | null {
  const outcome = module.outcome?.(state);
  if (!outcome) return null;
  if (typeof outcome === 'object' && Object.values(outcome).every(Number.isFinite)) return outcome;
  throw new TypeError(
    `Expected outcome() to give null or a number for each seat, such as { a: 1, b: 0 }, but got ${JSON.stringify(outcome)}`,
  );
}

/** What a seat sees of a state. */
export function viewOf<State, View>(
  module: GameModule<State, View>,
  state: State,
  player: string | null,
): View {
  return module.view ? module.view(state, player) : (state as unknown as View);
}

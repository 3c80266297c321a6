import { hostMatch } from '../host/host';
import type { GameHost } from '../host/types';
import { frozenJson } from '../json';
import { Match } from '../match/match';
import { type Plan, planMatch } from '../match/plan';
import { createGameModule, type GameModule, readOptions } from '../module';
import type { GameEvent } from '../rules/event';
import type { PlayerInput, Start } from '../rules/start';
import { sentence } from '../sentence';
import type { GameSave } from './format';
import { readSave } from './read';
import { SaveError } from './save-error';

/** A match just after its set-up (`input` is `null`) or after one of its inputs. */
export interface ReplayStep<State> {
  readonly input: PlayerInput | null;
  readonly state: State;
  readonly events: readonly GameEvent[];
}

/** How `replayGame` treats a save. */
export interface ReplayOptions<State> {
  /** `false` accepts any input that today's rules accept, even if the match comes out otherwise. */
  verify?: boolean;
  onStep?: (step: ReplayStep<State>) => void;
}

/** A save played as far as it goes. */
export interface Replay<State, View> {
  /** The match just before the first input that fails; `null` if the set-up fails. */
  readonly host: GameHost<State, View> | null;
  readonly failure: SaveError | null;
}

/**
 * Opens a save, given as an object or as JSON text. Throws a `SaveError` unless every input
 * replays to the very match that was saved.
 */
export async function loadGameHost<State, View = State>(
  module: GameModule<State, View>,
  save: unknown,
): Promise<GameHost<State, View>> {
  const { host, failure } = await replayGame(module, save);
  if (!failure) return host!;
  host?.dispose();
  throw failure;
}

/** Plays a save up to its first failing input. Throws a `SaveError` only if it cannot be read. */
export async function replayGame<State, View = State>(
  module: GameModule<State, View>,
  given: unknown,
  { verify = true, onStep }: ReplayOptions<State> = {},
): Promise<Replay<State, View>> {
  const save = readSave(createGameModule(module), given);
  const steps: ReplayStep<State>[] = [];
  const attempt = (uncounted: boolean): Promise<Attempt<State>> => {
    steps.length = 0;
    return replayInputs(module, save, verify, uncounted, (step) => onStep && steps.push(step));
  };
  let result = await attempt(false);
  // A branch of a plain Promise.all may be too slow to be noticed when inputs come back to back.
  if (result.failure) {
    result.match?.run.cancel();
    result = await attempt(true);
  }
  for (const step of steps) onStep?.(step);
  const { match, failure } = result;
  return { host: match && hostMatch(module, match), failure };
}

interface Attempt<State> {
  match: Match<State> | null;
  failure: SaveError | null;
}

async function replayInputs<State>(
  module: GameModule<State, unknown>,
  save: GameSave,
  verify: boolean,
  uncounted: boolean,
  onStep: (step: ReplayStep<State>) => void,
): Promise<Attempt<State>> {
  let match: Match<State> | undefined;
  let good: Match<State>['head'] | undefined;
  try {
    match = new Match(planOf(module, save, verify), uncounted);
    for (const input of [null, ...save.inputs]) {
      await (input ? match.replay(input) : match.open());
      const { check } = input ?? save;
      if (verify && check !== null && check !== match.head.check) {
        throw new Error('It leads to another state than the one that was saved.');
      }
      good = match.head;
      onStep({ input, state: match.state, events: match.run.events });
      match.run.events = [];
    }
    return { match, failure: null };
  } catch (cause) {
    match?.run.cancel();
    const failure = replayFailure(module, save, good ? good.count + 1 : 0, cause);
    // Rules that are not deterministic may not even come back to the last good step.
    return { match: (good && (await match?.seek(good).catch(() => null))) ?? null, failure };
  }
}

function planOf<State>(
  module: GameModule<State, unknown>,
  save: GameSave,
  verify: boolean,
): Plan<State> {
  // Saved options are already converted, but other rules may have other options.
  const options = verify ? frozenJson(save.options, 'options') : readOptions(module, save.options);
  if (save.start === null) return planMatch(module, save.command, options, save.seed);
  const start = frozenJson(save.start, 'start') as Start<State>;
  return { module, seed: save.seed, options, start, custom: true };
}

function replayFailure(module: GameModule, save: GameSave, at: number, cause: unknown): SaveError {
  const input = save.inputs[at - 1];
  const by = input?.player == null ? '' : ` by ${input.player}`;
  const place = input
    ? `input ${at} of ${save.length}, ${JSON.stringify(input.text.slice(0, 200))}${by}`
    : 'its set-up';
  const [then, now] = [save.game.version, module.version ?? null];
  const reason =
    then === now
      ? 'If it used to play, the rules have changed or are not deterministic, or the save was edited.'
      : `It was saved with version ${then ?? 'none'} of the rules, and this is version ${now ?? 'none'}.`;
  const message = sentence(cause);
  return new SaveError('replay', `The save fails at ${place}: ${message} ${reason}`, at, { cause });
}

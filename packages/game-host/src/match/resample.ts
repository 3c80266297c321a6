import type { RNG, RNGState } from '@boardgame-core/rng';
import type { GameModule } from '../module';
import { begin } from '../rules/begin';
import { eventFor } from '../rules/event';
import type { Execution, ExecutionMode } from '../rules/execution';
import { movesOf, playersOf, promptsFor } from '../rules/route';
import type { Start } from '../rules/start';
import { immutableStore } from '../rules/store';
import type { Match } from './match';
import { lastCheckpoint, stepsAfter } from './step';

/** What all of one player's guesses at a position have in common. */
export interface Resampling<State> {
  readonly module: GameModule<State, unknown>;
  readonly player: string;
  /** Leads to the position, less the answers that the player should not know. */
  readonly start: Start<State>;
  /** A run that has been taken there. */
  readonly run: Execution<State>;
  readonly experience: string;
}

/** The start that leads to where a match stands, through its last checkpoint. */
export function startOf<State>({ head, plan }: Match<State>): Start<State> {
  const from = lastCheckpoint(head);
  const start = from.checkpoint ?? plan.start;
  const since = stepsAfter(head, from.count).map(({ player, text }) => ({ player, text }));
  return { ...start, inputs: [...(start.inputs ?? []), ...since] };
}

/** The same start, with the world swapped once the rules have settled at its end. */
export function swappedAtEnd<State>(
  start: Start<State>,
  world: { random: RNGState; state?: State },
): Start<State> {
  const swap = { inputs: start.inputs?.length ?? 0, writes: null, ...world };
  return { ...start, swaps: [...(start.swaps ?? []), swap] };
}

/** Takes the match as far as `player` may know it: without the others' answers to an open round. */
export async function prepareResampling<State>(
  match: Match<State>,
  player: string,
): Promise<Resampling<State>> {
  const { module } = match.plan;
  if (module.view && !module.determinize) {
    throw new Error(
      `This game has a view but no determinize, so there is no way to guess what ${player} cannot see. Export determinize(state, player, rng).`,
    );
  }
  const whole = startOf(match);
  const inputs = whole.inputs ?? [];
  const { run: real } = match;
  const mode = { ...real.mode, store: immutableStore, uncounted: real.branches.uncounted };
  const ownMoves = (run: Execution<State>): string =>
    JSON.stringify(movesOf(run, promptsFor(run.open, player)));
  const prepared = (start: Start<State>, run: Execution<State>): Resampling<State> => {
    return { module, player, start, run, experience: experienceOf(run, player) };
  };

  // An answer that shaped the player's own prompt is no secret, and forgetting it would offer the
  // player moves that they do not have. So forget as many as leave their moves as they are.
  for (let kept = inputs.length - (real.inputs - real.roundStart); kept < inputs.length; kept++) {
    if (inputs[kept]?.player === player) continue;
    const start = {
      ...whole,
      inputs: inputs.filter((input, index) => index < kept || input.player === player),
      swaps: whole.swaps?.filter((swap) => swap.inputs <= kept),
    };
    const run = await begin(module.registry, start, mode).catch(() => null);
    if (run && ownMoves(run) === ownMoves(real)) return prepared(start, run);
  }
  return prepared(whole, await begin(module.registry, whole, mode));
}

/**
 * Makes one guess, and runs the rules to it.
 *
 * A paused handler may hold parts of the state in its variables, so the guess goes in as early as
 * it can: just after the last `produce`. Only if the player would then notice a difference does it
 * go in at the end.
 */
export async function resample<State>(
  { module, player, start, run: known, experience }: Resampling<State>,
  rng: RNG,
  random: () => RNGState,
  mode: ExecutionMode,
): Promise<{ start: Start<State>; run: Execution<State> }> {
  const guess = module.determinize?.(known.state, player, rng);
  if (module.determinize && guess === undefined) {
    throw new TypeError('Expected determinize to return a state');
  }
  const world = guess === undefined ? { random: random() } : { state: guess, random: random() };

  if ((guess !== undefined || known.drewSinceWrite) && !known.assigned) {
    const { lastWriteInputs: inputs, lastWriteNumber: writes } = known;
    const early: Start<State> =
      writes === 0
        ? { command: start.command, inputs: start.inputs, state: known.state, ...world }
        : {
            ...start,
            swaps: [
              ...(start.swaps ?? []).filter(
                (swap) => swap.inputs < inputs || (swap.inputs === inputs && swap.writes !== null),
              ),
              { inputs, writes, state: known.state, ...world },
            ],
          };
    const run = await begin(module.registry, early, { ...mode, events: true }).catch(() => null);
    if (run && !run.assigned && experienceOf(run, player) === experience)
      return { start: early, run };
  }
  const late = swappedAtEnd(start, world);
  return { start: late, run: await begin(module.registry, late, mode) };
}

/** What a player could tell a run by, apart from its state. */
function experienceOf(run: Execution<unknown>, player: string): string {
  return JSON.stringify([
    run.lastWriteInputs,
    run.lastWriteNumber,
    playersOf(run.open),
    movesOf(run, promptsFor(run.open, player)),
    run.events.flatMap((event) => eventFor(event, player) ?? []),
  ]);
}

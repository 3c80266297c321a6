import type { PlayerInput } from '@boardgame-core/game-host';
import type { Simulation } from '@boardgame-core/game-host/simulation';
import { firstDifference } from './difference';
import { type Finding, thrown } from './problem';
import { hostFor, type Recording } from './record';
import { type Picture, WatchedHost } from './watched-host';

/** A game with no checkpoints replays from its start at each fork, so a long one is forked less often. */
const ALWAYS_FORK_UNTIL = 100;
const THEN_FORK_EVERY = 50;

function mismatch(recorded: Picture, seen: Picture): string | null {
  return (
    firstDifference(recorded.state, seen.state, 'state') ??
    firstDifference(recorded.moves, seen.moves, 'legalMoves') ??
    firstDifference(recorded.events, seen.events, 'events')
  );
}

async function stepDiffers(
  watched: WatchedHost,
  input: PlayerInput | undefined,
  recorded: Picture,
): Promise<string | null> {
  try {
    await watched.step(input);
    return mismatch(recorded, watched.picture());
  } catch (error) {
    return reasonOf(error);
  }
}

function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.$/, '');
}

/** Plays the game on two hosts in turn, so that a variable they share shows even if set-up resets it. */
export async function checkDeterminism(game: Recording): Promise<Finding | null> {
  const twins = [hostFor(game, game.seed), hostFor(game, game.seed)];
  try {
    for (const [inputs, recorded] of game.pictures.entries()) {
      for (const twin of twins) {
        const difference = await stepDiffers(twin, game.inputs[inputs - 1], recorded);
        if (difference === null) continue;
        const message = `The same seed and inputs gave two matches: ${difference}. Look for Math.random, the clock, or a variable outside the state.`;
        return { kind: 'diverges', message, inputs };
      }
    }
    return null;
  } finally {
    for (const { host } of twins) host.dispose();
  }
}

/** Plays the game again, moving to a fork before each input. */
export async function checkCheckpoints(game: Recording): Promise<Finding | null> {
  let watched = hostFor(game, game.seed);
  try {
    for (const [inputs, recorded] of game.pictures.entries()) {
      let difference = await stepDiffers(watched, game.inputs[inputs - 1], recorded);
      if (difference === null && (inputs < ALWAYS_FORK_UNTIL || inputs % THEN_FORK_EVERY === 0)) {
        try {
          const fork = new WatchedHost(await watched.host.fork());
          watched.host.dispose();
          watched = fork;
          difference = mismatch({ ...recorded, events: [] }, fork.picture());
        } catch (error) {
          return { kind: 'checkpoint', message: `${reasonOf(error)}.`, inputs };
        }
      }
      if (difference === null) continue;
      const message = `Resuming from a checkpoint gave another match: ${difference}. A checkpoint's command must continue the match from the state alone.`;
      return { kind: 'checkpoint', message, inputs };
    }
    return null;
  } finally {
    watched.host.dispose();
  }
}

/** Plays the game as bots do. On the immutable store, that shows validators that throw. */
export async function checkSimulation(game: Recording, inPlace: boolean): Promise<Finding | null> {
  if (game.pictures.length === 0) return null;
  let inputs = 0;
  let finding: Finding | null = null;
  const differs = (difference: string): Finding | null => {
    const message = `The rules behave otherwise when produce changes the state in place: ${difference}. Look for a part of context.value that is kept across a produce, or one object in two places of the state. Bots use the slower store for such a game.`;
    return inPlace ? { kind: 'stores-differ', message, inputs } : null;
  };
  const step = (simulation: Simulation<unknown>): void => {
    const recorded = game.pictures[inputs]!;
    const input = game.inputs[inputs];
    const offered = [];
    for (let prompt = 0; prompt < simulation.promptCount; prompt++) {
      const player = simulation.player(prompt);
      for (const move of simulation.moves(prompt)) offered.push({ prompt, player, move });
      const fault = simulation.fault(prompt);
      if (fault !== undefined && !inPlace) finding ??= thrown(fault, inputs, 'A prompt');
    }
    const texts = (moves: readonly { text: string }[]): string[] =>
      [...new Set(moves.map(({ text }) => text))].sort();
    const difference =
      firstDifference(recorded.state, simulation.state, 'state') ??
      firstDifference(texts(recorded.moves), texts(offered.map(({ move }) => move)), 'legalMoves');
    if (difference !== null) finding ??= differs(difference);
    if (finding || !input || inputs + 1 >= game.pictures.length) return;
    const next = offered.find(
      ({ player, move }) => move.text === input.text && (player ?? input.player) === input.player,
    );
    if (!next) return void (finding = differs(`"${input.text}" is not legal for ${input.player}`));
    inputs++;
    simulation.answer(next.prompt, next.move);
  };
  try {
    const simulation = await game.simulator.start(game.seed, { inPlace, uncounted: true });
    await simulation.play(() => step(simulation));
    return finding;
  } catch (error) {
    return differs(`they threw "${reasonOf(error)}"`);
  }
}

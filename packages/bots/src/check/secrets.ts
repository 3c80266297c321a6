import type { GameModule } from '@boardgame-core/game-host';
import { Mulberry32RNG, pickOne } from '@boardgame-core/rng';
import { deriveSeed } from '../bot';
import { firstDifference, isContainer, own, step } from './difference';
import { type Finding, thrown } from './problem';
import { hostFor, type Recording } from './record';
import { WatchedHost } from './watched-host';

/** About how many positions of each game are examined. */
const POSITIONS = 12;
/** How many games and guesses it takes to say that a secret is never resampled. */
const WITNESS_GAMES = 8;
const GUESSES = 16;
const MAX_GRAFTS = 2000;

type Secretive = GameModule & Required<Pick<GameModule, 'view' | 'determinize'>>;

function keepsSecrets(module: GameModule): module is Secretive {
  return module.view !== undefined && module.determinize !== undefined;
}

function guess(module: Secretive, state: unknown, player: string, seed: number): unknown {
  return module.determinize(state, player, new Mulberry32RNG(deriveSeed('guess', seed)));
}

function viewDifference(
  module: Secretive,
  one: unknown,
  other: unknown,
  player: string,
): string | null {
  return firstDifference(module.view(one, player), module.view(other, player), 'view');
}

function seatsOf({ module, pictures }: Recording): readonly string[] {
  const prompted = pictures.flatMap(({ moves }) => moves.flatMap(({ player }) => player ?? []));
  return module.players?.(pictures[0]!.state) ?? [...new Set(prompted)];
}

/** Compares `determinize` on states that a player cannot tell apart: it must not tell them apart either. */
export async function checkDeterminize(game: Recording): Promise<Finding | null> {
  const { module, pictures } = game;
  if (!keepsSecrets(module) || pictures.length === 0) return null;
  const rng = new Mulberry32RNG(game.seed);
  const seats = seatsOf(game);
  const watched = hostFor(game, game.seed);
  let inputs = 0;
  try {
    await watched.step();
    for (; inputs < pictures.length; inputs++) {
      const examine = inputs < 3 || rng.nextInt(pictures.length) < POSITIONS;
      // Another move, or other luck, may lead to a state that some player takes for the real one.
      const siblings: unknown[] = [];
      if (inputs > 0) {
        const input = game.inputs[inputs - 1]!;
        for (const other of examine ? [input, pickOne(pictures[inputs - 1]!.moves, rng)] : []) {
          const fork = new WatchedHost(await watched.host.fork({ seed: rng.nextInt(2 ** 32) }));
          // A move that throws is for the random games to find.
          await fork.step(other).then(
            () => siblings.push(fork.host.state.value),
            () => {},
          );
          fork.host.dispose();
        }
        await watched.step(input);
      }
      for (const player of examine ? seats : []) {
        const fault = faultAt(
          module,
          pictures[inputs]!.state,
          siblings,
          player,
          rng.nextInt(2 ** 32),
        );
        if (fault) return { ...fault, inputs };
      }
    }
    return null;
  } catch (error) {
    return thrown(error, inputs, 'determinize(), or view() of its result,');
  } finally {
    watched.host.dispose();
  }
}

function faultAt(
  module: Secretive,
  state: unknown,
  siblings: unknown[],
  player: string,
  seed: number,
): Omit<Finding, 'inputs'> | null {
  const guessed = guess(module, state, player, seed);
  const changed = viewDifference(module, state, guessed, player);
  if (changed)
    return {
      kind: 'determinize-view',
      message: `determinize changes what ${player} sees: ${changed}.`,
    };
  const expected = guess(module, state, player, seed + 1);
  for (const twin of [guessed, ...siblings]) {
    if (viewDifference(module, state, twin, player)) continue;
    const difference = firstDifference(expected, guess(module, twin, player, seed + 1), 'state');
    if (!difference) continue;
    const message = `Two states look the same to ${player}, but with the same generator determinize gives two results: ${difference}. It must depend on the view and rng alone.`;
    return { kind: 'determinize-leak', message };
  }
  return null;
}

/**
 * Looks for something dealt at set-up that a player cannot see and `determinize` never resamples.
 * Comparing look-alike states misses that, as two deals seldom give a player the same view.
 */
export function checkDealtSecrets(games: readonly Recording[]): Finding | null {
  const dealt = games.filter(({ pictures }) => pictures.length > 0).slice(0, WITNESS_GAMES);
  const module = dealt[0]?.module;
  if (!module || !keepsSecrets(module)) return null;
  const states = dealt.map(({ pictures }) => pictures[0]!.state);
  for (const player of seatsOf(dealt[0]!)) {
    const guesses = states.map((state) =>
      Array.from({ length: GUESSES }, (_, seed) => guess(module, state, player, seed)),
    );
    const same = (one: unknown, other: unknown, path: string[]): boolean =>
      !firstDifference(path.reduce(own, one), path.reduce(own, other), '');
    const isHidden = (path: string[], donor: unknown, state: unknown): boolean => {
      try {
        return !viewDifference(module, state, graft(state, path, path.reduce(own, donor)), player);
      } catch {
        // The graft made no sense to the view, which therefore reads that place.
        return false;
      }
    };
    const queue = [{ path: [] as string[], name: 'state' }];
    for (const { path, name } of queue) {
      const donors = states.filter((state) => !same(state, states[0], path));
      if (donors.length === 0) continue;
      const kept = states.every((state, index) =>
        guesses[index]!.every((one) => same(one, state, path)),
      );
      if (kept && donors.every((donor) => isHidden(path, donor, states[0]))) {
        const message = `${name} is dealt at random and ${player} cannot see it, but determinize never changes it, so a bot would know it.`;
        return { kind: 'determinize-leak', message, inputs: 0 };
      }
      const here = path.reduce(own, states[0]);
      if (!isContainer(here) || queue.length > MAX_GRAFTS) continue;
      for (const key of Object.keys(here))
        queue.push({ path: [...path, key], name: name + step(here, key) });
    }
  }
  return null;
}

/** A copy of `state` with another value at one place. */
function graft(state: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const inner = graft(own(state, key), rest, value);
  return Array.isArray(state)
    ? state.with(Number(key), inner)
    : { ...(state as object), [key]: inner };
}

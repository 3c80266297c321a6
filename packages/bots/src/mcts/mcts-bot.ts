import type { Outcome } from '@boardgame-core/game-host';
import { sampler } from '@boardgame-core/game-host/simulation';
import { type Bot, botRandomness, movesToChooseFrom } from '../bot';
import { Pacer } from '../pacer';
import { fastestMode } from '../probe';
import { checkWhole } from '../whole-number';
import { Search } from './search';
import type { Edge } from './tree';

/** Each iteration adds to the tree, so this bounds its memory. */
const MAX_ITERATIONS = 1_000_000;
const MAX_TIME_MS = 3_600_000;
const DEFAULT_ITERATIONS = 2000;

/** How an MCTS bot thinks. With both budgets, it stops at the first that runs out. */
export interface MctsOptions<State = unknown> {
  /** How many games to play out for each move. Default: 2,000, unless `timeMs` is given. */
  iterations?: number;
  /** How long to think for each move. The move then depends on the machine's speed. */
  timeMs?: number;
  seed?: number | string;
  /** How many random moves a playout may make. Default: 200. */
  maxDepth?: number;
  /** Scores a playout that `maxDepth` cut short, as `outcome` would: the leader counts as the winner. */
  evaluate?: (state: State) => Outcome;
  /** `false` keeps the search off the in-place store, whatever the game seems to allow. */
  inPlace?: boolean;
  /** Stops every choice of this bot. */
  signal?: AbortSignal;
}

/** A bot that searches by information-set Monte Carlo tree search, using only what its seat may see. */
export function mctsBot<State = unknown>(settings: MctsOptions<State> = {}): Bot {
  const { timeMs, maxDepth = 200, inPlace = true } = settings;
  const { iterations = timeMs === undefined ? DEFAULT_ITERATIONS : MAX_ITERATIONS } = settings;
  checkWhole('iterations', iterations, 1, MAX_ITERATIONS);
  checkWhole('maxDepth', maxDepth, 0, 1_000_000);
  if (timeMs !== undefined) checkWhole('timeMs', Math.ceil(timeMs), 1, MAX_TIME_MS);
  const evaluate = settings.evaluate as MctsOptions['evaluate'];
  const randomness = botRandomness(settings.seed);

  return {
    async choose(host, player, options = {}) {
      const pacer = new Pacer(settings.signal, options.signal);
      const { module } = host;
      if (!module.outcome && !evaluate) {
        throw new Error('This game exports no outcome(state), so a bot cannot tell who wins');
      }
      const rng = randomness(options);
      const position = await sampler(host, player);
      const moves = movesToChooseFrom(host, player);
      if (moves.length === 1) return moves[0]!;

      const fastest = await fastestMode(module, position.options, position.setupCommand);
      let mode = {
        inPlace: inPlace && fastest.inPlace,
        uncounted: fastest.uncounted || position.uncounted,
      };
      const search = new Search(module, player, rng, maxDepth, evaluate);
      const deadline = performance.now() + (timeMs ?? Infinity);
      for (let done = 0; done < iterations && !search.solved; done++) {
        const world = await position.sample(rng, mode);
        const path: Edge[] = [];
        let threw = false;
        try {
          await search.playOut(world, path);
        } catch {
          threw = true;
        }
        if (!threw) search.learn(world.state, path);
        // The store may be to blame, in a part of the rules that the probe did not reach.
        else if (mode.inPlace) mode = { ...mode, inPlace: false };
        else search.shun(path);

        if (timeMs !== undefined && performance.now() >= deadline) break;
        if (pacer.due) await pacer.pause();
      }
      return search.best(moves);
    },
  };
}

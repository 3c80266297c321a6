import { createRNG, createSeed } from '@boardgame-core/rng';
import { frozenJson } from '../json';
import { seatFault } from '../module';
import { Match } from './match';
import { prepareResampling, resample, startOf, swappedAtEnd } from './resample';

/** How a fork differs from its parent. With neither, it is an exact copy, log and all. */
export interface ForkOptions {
  /** Resample what this player cannot see, and give the fork a fresh generator. */
  as?: string;
  /** The seed of the fork's generator. */
  seed?: number | string;
}

export async function forkMatch<State>(
  parent: Match<State>,
  { as, seed: given }: ForkOptions,
): Promise<Match<State>> {
  if (as === undefined && given === undefined) return parent.seek(parent.head);
  const seed = given ?? createSeed();
  const rng = createRNG(seed);
  const { plan, run } = parent;
  const { uncounted } = run.branches;
  let start;
  if (as === undefined) {
    start = swappedAtEnd(startOf(parent), { random: rng.getState() });
  } else {
    const fault = seatFault(plan.module, parent.state, as);
    if (fault) throw new Error(fault);
    const resampling = await prepareResampling(parent, as);
    ({ start } = await resample(resampling, rng, () => rng.getState(), { ...run.mode, uncounted }));
  }
  const fork = new Match(
    { ...plan, seed, start: frozenJson(start, 'fork'), custom: true },
    uncounted,
  );
  await fork.open();
  fork.run.events = [];
  return fork;
}

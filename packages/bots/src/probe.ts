import type { GameModule } from '@boardgame-core/game-host';
import {
  fingerprint,
  type SimulationMode,
  type Simulator,
  simulator,
} from '@boardgame-core/game-host/simulation';
import { createRNG } from '@boardgame-core/rng';
import { deriveSeed } from './bot';
import { playRandomMove } from './random-play';

const PROBE_GAMES = 10;
const PROBE_MOVES = 200;
/** Fingerprinting a large state is slow, and a difference nearly always lasts. */
const FINGERPRINT_EVERY = 8;
const MAX_CACHED_OPTIONS = 100;

/** Right for any game. */
const SAFEST: SimulationMode = { inPlace: false, uncounted: true };
const FASTER: SimulationMode[] = [
  { inPlace: true, uncounted: false },
  { inPlace: false, uncounted: false },
  { inPlace: true, uncounted: true },
];

const known = new WeakMap<GameModule, Map<string, Promise<SimulationMode>>>();

/**
 * The fastest mode in which some random games go just as they do in the safest. The games have
 * fixed seeds, so the answer tells nothing of any real match.
 */
export function fastestMode(
  module: GameModule,
  options: object | undefined,
  command?: string,
): Promise<SimulationMode> {
  let modes = known.get(module);
  if (!modes || modes.size > MAX_CACHED_OPTIONS) {
    modes = new Map();
    known.set(module, modes);
  }
  const key = JSON.stringify([options, command]);
  let mode = modes.get(key);
  if (!mode) modes.set(key, (mode = probe(simulator(module, options, command))));
  return mode;
}

async function probe(game: Simulator<unknown>): Promise<SimulationMode> {
  // First, because it freezes any constant that the rules put in the state, out of harm's way.
  const truth = await trace(game, SAFEST);
  for (const mode of FASTER) if ((await trace(game, mode)) === truth) return mode;
  return SAFEST;
}

async function trace(game: Simulator<unknown>, mode: SimulationMode): Promise<string> {
  const seen: unknown[] = [];
  for (let index = 0; index < PROBE_GAMES; index++) {
    const rng = createRNG(deriveSeed('probe', index));
    try {
      const simulation = await game.start(index, mode);
      let moves = 0;
      await simulation.play(() => {
        if (moves % FINGERPRINT_EVERY === 1) seen.push(fingerprint(simulation.state, 'state'));
        for (let prompt = 0; prompt < simulation.promptCount; prompt++) {
          seen.push(simulation.moves(prompt).length);
        }
        if (moves++ < PROBE_MOVES) seen.push(playRandomMove(simulation, rng));
      });
      seen.push(fingerprint(simulation.state, 'state'));
    } catch (error) {
      seen.push(String(error));
    }
  }
  return JSON.stringify(seen);
}

export { createSeed } from './chacha';
export { createRNG, restoreRNG } from './create';
export { rollDice, type DiceRoll } from './dice';
export { Mulberry32RNG } from './mulberry32';
export { pickOne, pickWeighted, shuffled } from './pick';
export type { RNG, RNGState } from './rng';

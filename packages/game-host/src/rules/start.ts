import type { RNGState } from '@boardgame-core/rng';

/** The most `dice`, and the most `swaps`, that a start holds: each draw or write goes over them. */
export const MAX_SCRIPTED = 10_000;

/** Whether a scripted roll is the face of a die, or a fraction below 1. */
export function isRoll(roll: unknown): boolean {
  return typeof roll === 'number' && roll >= 0 && (roll < 1 || Number.isInteger(roll));
}

/** An accepted input, and whose it was. */
export interface PlayerInput {
  readonly player: string | null;
  readonly text: string;
}

/** A point at which a fork's world parts from its parent's: a new generator, perhaps a new state. */
export interface Swap<State> {
  /** How many of the start's inputs come before it. */
  readonly inputs: number;
  /** How many calls of `produce` after the last of those; `null` for once the rules have settled. */
  readonly writes: number | null;
  readonly random: RNGState;
  readonly state?: State;
}

/** All that it takes to bring the rules to some point of a match. A checkpoint is one. */
export interface Start<State> {
  readonly command: string;
  readonly state: State;
  readonly random: RNGState;
  /** Scripted rolls still to come. */
  readonly dice?: readonly number[];
  /** For a fork made in mid-turn: what was played between the checkpoint and the fork. */
  readonly inputs?: readonly PlayerInput[];
  readonly swaps?: readonly Swap<State>[];
}

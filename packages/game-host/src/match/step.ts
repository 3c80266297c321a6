import type { PlayerInput, Start } from '../rules/start';

/** An accepted input as a save holds it. `check` stands for the whole match just after it. */
export interface LoggedInput extends PlayerInput {
  readonly check: number;
}

/**
 * One link of the input log. Links point backwards only, so undo moves a pointer and a fork shares
 * its parent's log. The first link is the set-up, and has no input.
 */
export interface Step<State> extends LoggedInput {
  readonly previous: Step<State> | null;
  /** How many inputs there have been, this one included. */
  readonly count: number;
  /** The last checkpoint that the rules passed before they settled after this input. */
  checkpoint: Start<State> | null;
}

const RECENT = 64;
const SPACING = 32;

/** Keeps every recent checkpoint but few old ones: each holds a state, and replay remakes them. */
export function thinCheckpoints(head: Step<unknown>): void {
  if (head.count % RECENT !== 0) return;
  let kept = Infinity;
  for (let step: Step<unknown> | null = head; step; step = step.previous) {
    const age = head.count - step.count;
    if (age >= 2 * RECENT) break;
    if (age < RECENT || !step.checkpoint) continue;
    if (kept - step.count >= SPACING) kept = step.count;
    else step.checkpoint = null;
  }
}

/** The steps after the first `count` inputs, in order. */
export function stepsAfter<State>(head: Step<State>, count: number): Step<State>[] {
  const steps: Step<State>[] = [];
  for (let step = head; step.previous && step.count > count; step = step.previous) steps.push(step);
  return steps.reverse();
}

export function loggedInput({ player, text, check }: LoggedInput): LoggedInput {
  return { player, text, check };
}

/** The last step that has a checkpoint, or else the first. */
export function lastCheckpoint<State>(head: Step<State>): Step<State> {
  let step = head;
  while (!step.checkpoint && step.previous) step = step.previous;
  return step;
}

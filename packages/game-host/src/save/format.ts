import { fingerprint } from '../fingerprint';
import { cloneJson } from '../json';
import type { Plan } from '../match/plan';
import { loggedInput, type LoggedInput, type Step, stepsAfter } from '../match/step';

export const SAVE_TYPE = 'boardgame-core/save';
export const SAVE_FORMAT = 1;

/** A match as JSON. It holds the seed and every input, so it is no thing to show to a player. */
export interface GameSave {
  type: typeof SAVE_TYPE;
  format: typeof SAVE_FORMAT;
  game: { name: string | null; version: string | number | null };
  seed: number | string;
  options: unknown;
  /** The set-up command. */
  command: string;
  /** Where a fork or a test position begins; `null` for a match that began at the beginning. */
  start: unknown;
  /** Stands for the match just after its set-up; `null` if the set-up never ended. */
  check: number | null;
  /** Stands for all the fields above. */
  checksum: number;
  /** How many inputs there must be. */
  length: number;
  inputs: LoggedInput[];
}

export function checksumOf(save: Omit<GameSave, 'checksum' | 'length' | 'inputs'>): number {
  const { game, seed, options, command, start, check } = save;
  return fingerprint({ game, seed, options, command, start, check }, 'save');
}

export function writeSave(plan: Plan<unknown>, head: Step<unknown> | null): GameSave {
  const steps = head ? stepsAfter(head, 0) : [];
  const header = {
    type: SAVE_TYPE,
    format: SAVE_FORMAT,
    game: { name: plan.module.name ?? null, version: plan.module.version ?? null },
    seed: plan.seed,
    options: cloneJson(plan.options),
    command: plan.start.command,
    start: plan.custom ? cloneJson(plan.start) : null,
    check: (steps[0]?.previous ?? head)?.check ?? null,
  } as const;
  const inputs = steps.map(loggedInput);
  return { ...header, checksum: checksumOf(header), length: inputs.length, inputs };
}

import { parseCommand } from '@boardgame-core/commands';
import type { Move } from '@boardgame-core/commands/engine';
import type { Execution, OpenPrompt } from './execution';

/** An input that a prompt accepts. */
export interface Routed {
  readonly open: OpenPrompt;
  readonly move: Move;
}

/** The players that these prompts name, each once. */
export function playersOf(open: readonly OpenPrompt[]): string[] {
  return [...new Set(open.map(({ prompt }) => prompt.player))].filter((player) => player !== null);
}

/** The prompts that a player may answer: their own, and those for anyone. */
export function promptsFor(open: readonly OpenPrompt[], player: string): readonly OpenPrompt[] {
  // The usual case, met twice a move, needs no new list.
  if (open.length === 1 && open[0]!.prompt.player === player) return open;
  return open.filter(({ prompt }) => prompt.player === null || prompt.player === player);
}

/** Why an input with no player could be meant for several of these prompts, or `null`. */
export function ambiguity(open: readonly OpenPrompt[]): string | null {
  if (open.every(({ prompt }) => prompt.player === open[0]?.prompt.player)) return null;
  return `Say which player is meant: prompts are open for ${playersOf(open).join(', ')}.`;
}

/** Finds the prompt that accepts an input, or says why none does. Throws what a validator threw. */
export function route(
  run: Execution<unknown>,
  open: readonly OpenPrompt[],
  text: string,
  player?: string | null,
): Routed | string {
  if (typeof text !== 'string') return 'Expected a command as text.';
  if (open.length === 0) return 'The game is over.';
  let meant = player == null ? open : promptsFor(open, player);
  if (meant.length === 0) {
    return `It is not ${player}'s turn. Waiting on ${playersOf(open).join(', ')}.`;
  }
  if (meant.length > 1) {
    meant = narrowByName(meant, text);
    const unclear = player == null && ambiguity(meant);
    if (unclear) return unclear;
  }
  return run.read(() => {
    let refusal: string | undefined;
    let fault: unknown;
    for (const candidate of meant) {
      candidate.prompt.fault = undefined;
      const move = candidate.prompt.accept(text);
      if (typeof move !== 'string') return { open: candidate, move };
      refusal ??= move;
      fault ??= candidate.prompt.fault;
    }
    if (fault !== undefined) throw fault as Error;
    return refusal!;
  });
}

function narrowByName(open: readonly OpenPrompt[], text: string): readonly OpenPrompt[] {
  try {
    const { name } = parseCommand(text);
    const named = open.filter(({ prompt }) => prompt.schemas.some((one) => one.name === name));
    return named.length > 0 ? named : open;
  } catch {
    // Whichever prompt reads it will explain the fault.
    return open;
  }
}

/** The inputs that these prompts would accept, each once. */
export function movesOf(run: Execution<unknown>, open: readonly OpenPrompt[]): string[] {
  return run.read(() => {
    if (open.length === 1) return open[0]!.prompt.moves().map(({ text }) => text);
    const moves = open.flatMap(({ prompt }) => prompt.moves());
    return [...new Map(moves.map(({ key, text }) => [key, text])).values()];
  });
}

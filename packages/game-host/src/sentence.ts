import { errorMessage } from '@boardgame-core/commands/engine';

/** An error's message with a full stop, so that another sentence can follow it. */
export function sentence(error: unknown): string {
  return errorMessage(error).replace(/[^.?!]$/, '$&.');
}

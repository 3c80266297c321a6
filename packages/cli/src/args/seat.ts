import { unknownName } from '@boardgame-core/commands/engine';
import { UsageError } from '../failure';

/** Refuses a seat, named on the command line, that the game does not have. */
export function checkSeat(seat: string, players: readonly string[]): void {
  if (players.includes(seat)) return;
  throw new UsageError(
    `${unknownName('seat', seat, players)} The seats are: ${players.join(', ')}.`,
  );
}

import type { Seat } from '@boardgame-core/game-host';
import type { VNode } from 'preact';
import { Board } from './board/board';
import { CommandLine } from './play/command-line';
import { Events } from './play/events';
import { Moves } from './play/moves';
import { Status } from './play/status';
import { Frame } from './style/frame';

/** What the table and each of its pieces take. */
export interface SeatProps {
  /** From `host.seat(player)`, or from the online client. */
  seat: Seat;
}

/** A playable table for any game: whose turn it is, the board, the legal moves and a command line. */
export function Table({ seat }: SeatProps): VNode {
  return (
    <Frame name="table">
      <Status seat={seat} />
      <div class="bgt-columns">
        <Board seat={seat} />
        <div class="bgt-controls">
          <Moves seat={seat} />
          <CommandLine seat={seat} />
          <Events seat={seat} />
        </div>
      </div>
    </Frame>
  );
}

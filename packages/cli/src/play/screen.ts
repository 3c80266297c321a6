import type { GameHost } from '@boardgame-core/game-host';
import { explain } from '../failure';
import { boardText, endingText, eventText } from '../match-text';
import { clearScreen, counted, print, printError } from '../output';
import { EventFeed } from './event-feed';
import type { Keyboard } from './keyboard';

/** More legal moves than this are listed only on request. */
const FEW_MOVES = 12;

/** Shows a match as one seat at a time knows it. */
export class Screen {
  readonly events: EventFeed;
  readonly #host: GameHost;
  readonly #keyboard: Keyboard;
  /** Whose secrets may be on the screen. */
  #owner: string | null = null;
  #wasWiped = false;

  constructor(host: GameHost, keyboard: Keyboard) {
    this.#host = host;
    this.#keyboard = keyboard;
    this.events = new EventFeed(host);
  }

  /** Wipes the last player's secrets and waits for the next player. `false` if they leave. */
  async handOver(player: string): Promise<boolean> {
    if (this.#owner === player) return true;
    if (this.#owner !== null) clearScreen();
    const line = await this.#keyboard.read(`Pass the keyboard to ${player}, then press Enter. `);
    this.#keyboard.forget();
    this.#wasWiped = true;
    return line !== null && line !== 'quit';
  }

  /** What has happened since the seat last looked, the board, and what the seat is asked. */
  show(player: string | null): void {
    this.showBoard(player);
    this.#owner = player;
    const seat = this.#host.seat(player);
    if (this.#host.prompts.value.length === 0) return print(endingText(seat.outcome.value));
    const prompt = seat.prompt.value;
    if (!prompt) return;
    const others = seat.waitingOn.value.filter((other) => other !== player);
    const also = others.length > 0 ? ` (also waiting on ${others.join(', ')})` : '';
    print(`${player} to play${also}: ${prompt.usage.join(', or ')}`);
    if (prompt.moves.length <= FEW_MOVES) this.showMoves(player);
    else print(`${counted(prompt.moves.length, 'legal move')}: "moves" lists them.`);
  }

  showBoard(player: string | null): void {
    this.showEvents(player);
    print();
    try {
      print(boardText(this.#host.module, this.#host.seat(player).view.value));
    } catch (error) {
      // The match is sound, and can still be played on or saved.
      printError(`Cannot draw the board: ${explain(error)}`);
    }
    print();
  }

  showEvents(player: string | null): void {
    for (const event of this.events.take(player, !this.#wasWiped)) print(eventText(event));
  }

  showMoves(player: string | null): void {
    const { moves = [], openEnded = false } = this.#host.seat(player).prompt.value ?? {};
    if (moves.length > 0) print(inColumns(moves));
    if (openEnded) print('Not every legal move can be listed here.');
    else if (moves.length === 0) print('There is no legal move.');
  }
}

function inColumns(items: readonly string[]): string {
  const width = items.reduce((widest, item) => Math.max(widest, item.length), 0) + 3;
  const perRow = Math.max(1, Math.floor(((process.stdout.columns || 80) - 2) / width));
  const rows: string[] = [];
  for (let start = 0; start < items.length; start += perRow) {
    const cells = items.slice(start, start + perRow).map((item) => item.padEnd(width));
    rows.push(`  ${cells.join('').trimEnd()}`);
  }
  return rows.join('\n');
}

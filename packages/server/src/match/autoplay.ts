import { randomBot } from '@boardgame-core/bots';
import type { GameHost, HostPrompt } from '@boardgame-core/game-host';
import type { Thinkers } from '../bots/thinkers';
import type { Log, Subject } from '../log';
import type { MatchRecord, SeatRecord } from '../store/record';
import { asks } from './seating';

const MAX_TIMED_ATTEMPTS = 3;
const MAX_RETRY_MS = 60_000;
/** Longer than this, a timer fires at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** How to reach a match between its tasks. */
export interface Table {
  read<T>(reader: () => T | Promise<T>): Promise<T>;
  play(player: string, turn: number, text: string, by: 'bot' | 'clock'): Promise<string | null>;
  stopClock(player: string, turn: number): Promise<unknown>;
}

interface Job {
  readonly seat: SeatRecord;
  readonly control: AbortController;
  timer?: NodeJS.Timeout;
  failures: number;
}

/** Plays for the bots of one match, and for players whose time has run out. */
export class Autoplay {
  readonly #jobs = new Map<string, Job>();
  readonly #about: Subject;
  #stopped = false;

  constructor(
    { id, game }: Subject,
    private readonly host: GameHost,
    private readonly services: { thinkers: Thinkers; log: Log },
    private readonly table: Table,
  ) {
    this.#about = { id, game };
  }

  /** To be called after each write. */
  update({ standing }: MatchRecord, prompts: readonly HostPrompt[]): void {
    if (this.#stopped) return;
    for (const seat of standing.seats) {
      const wanted = (seat.bot !== null || seat.deadline !== null) && asks(prompts, seat.player);
      const old = this.#jobs.get(seat.player);
      if (old && wanted && old.seat.turn === seat.turn) continue;
      if (old) this.#cancel(old);
      if (!wanted) continue;
      const job = { seat, control: new AbortController(), failures: 0 };
      this.#jobs.set(seat.player, job);
      this.#schedule(job, seat.bot ? 0 : seat.deadline!);
    }
  }

  stop(): void {
    this.#stopped = true;
    for (const job of this.#jobs.values()) this.#cancel(job);
  }

  #cancel(job: Job): void {
    clearTimeout(job.timer);
    job.control.abort();
    this.#jobs.delete(job.seat.player);
  }

  #schedule(job: Job, at: number): void {
    const wait = Math.min(Math.max(0, at - Date.now()), MAX_TIMER_MS);
    job.timer = setTimeout(() => {
      if (Date.now() < at) this.#schedule(job, at);
      else void this.#attempt(job);
    }, wait);
  }

  async #attempt(job: Job): Promise<void> {
    const { player, turn, bot } = job.seat;
    const { signal } = job.control;
    try {
      const text = await this.#choose(job);
      if ((await this.table.play(player, turn, text, bot ? 'bot' : 'clock')) === null) return;
    } catch (error) {
      if (!signal.aborted)
        this.services.log.rulesFailed('bot-failed', error, this.#about, { player });
    }
    // A deadline that nothing can meet would bring the match back into memory for ever.
    if (job.failures >= MAX_TIMED_ATTEMPTS)
      await this.table.stopClock(player, turn).catch(() => {});
    if (signal.aborted) return;
    // The first retry is at once: another player's move may just have spoilt this one.
    const delay = job.failures++ === 0 ? 0 : Math.min(MAX_RETRY_MS, 50 * 2 ** job.failures);
    this.#schedule(job, Date.now() + delay);
  }

  async #choose({ seat, control: { signal }, failures }: Job): Promise<string> {
    // A search that keeps failing must not hold up the match.
    if (seat.bot === 'mcts' && failures < 2) {
      const save = await this.table.read(() => this.host.save());
      const { game } = this.#about;
      return this.services.thinkers.choose(game, this.host.module, save, seat.player, signal);
    }
    // Settled first, as a task that throws costs the match its place in memory.
    const [choice] = await this.table.read(() =>
      Promise.allSettled([randomBot().choose(this.host, seat.player, { signal })]),
    );
    if (choice.status === 'rejected') throw choice.reason;
    return choice.value;
  }
}

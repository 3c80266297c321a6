import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { GameModule, GameSave } from '@boardgame-core/game-host';
import type { Piscina } from 'piscina';
import type { ServerLimits } from '../limits';
import type { Log } from '../log';
import { within } from '../within';
import { search } from './search';
import { type ModuleSource, readSource, type Whereabouts } from './source';
import type { Task } from './worker';

const MIN_THINKING_MS = 10;
/** On top of the thinking: time to start a thread, import the game and replay the match. */
const GRACE_MS = 60_000;

/** Runs only so many jobs at once. The others wait in the order that they came. */
class Lane {
  readonly #waiting: (() => void)[] = [];
  #running = 0;

  constructor(readonly width: number) {}

  /** The job is told how many are waiting for each place. */
  async run<T>(job: (backlog: number) => Promise<T>): Promise<T> {
    if (this.#running < this.width) this.#running++;
    else await new Promise<void>((start) => this.#waiting.push(start));
    try {
      return await job(this.#waiting.length / this.width);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }
}

/** Where MCTS bots think: in worker threads if the game has a source, else here, in short slices. */
export class Thinkers {
  readonly #sources = new Map<string, Whereabouts>();
  readonly #here = new Lane(1);
  readonly #threads: Lane;
  #pool: Promise<Piscina<Task, string>> | undefined;

  constructor(
    games: readonly string[],
    sources: Readonly<Record<string, ModuleSource>>,
    private readonly limits: ServerLimits,
    private readonly log: Log,
  ) {
    this.#threads = new Lane(limits.botThreads);
    for (const [game, source] of Object.entries(sources)) {
      if (!games.includes(game))
        throw new TypeError(`"${game}" is in "sources" but not in "games"`);
      this.#sources.set(game, readSource(game, source));
    }
  }

  choose(
    game: string,
    module: GameModule,
    save: GameSave,
    player: string,
    signal: AbortSignal,
  ): Promise<string> {
    const threaded = this.#sources.has(game);
    return (threaded ? this.#threads : this.#here).run(async (backlog) => {
      signal.throwIfAborted();
      // A crowd of bots plays worse, rather than ever slower.
      const timeMs = Math.max(MIN_THINKING_MS, this.limits.botMs / (1 + backlog));
      const question = { save, player, timeMs };
      if (!threaded) return within(timeMs + GRACE_MS, 'A bot', search(module, question, signal));
      const pool = await (this.#pool ??= this.#startPool());
      // Aborting ends the thread, which is worth it only for one that is stuck.
      const stuck = AbortSignal.timeout(Math.ceil(timeMs) + GRACE_MS);
      return pool.run({ ...question, game }, { signal: stuck });
    });
  }

  async close(): Promise<void> {
    await (await this.#pool)?.destroy();
  }

  async #startPool(): Promise<Piscina<Task, string>> {
    const { Piscina } = await import('piscina');
    const manifest = createRequire(import.meta.url).resolve('@boardgame-core/server/package.json');
    const pool = new Piscina<Task, string>({
      filename: join(dirname(manifest), 'dist', 'bot-worker.js'),
      name: 'think',
      workerData: this.#sources,
      minThreads: 0,
      maxThreads: this.limits.botThreads,
      // A new thread would import the game's files as they are by then, edits and all.
      idleTimeout: Infinity,
    });
    pool.on('error', (error: Error) => {
      this.log.write('error', 'bot-thread-failed', { thrown: error.name });
    });
    return pool;
  }
}

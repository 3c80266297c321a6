import { attachBot } from '@boardgame-core/bots';
import {
  createGameHost,
  type GameHost,
  type GameSave,
  loadGameHost,
} from '@boardgame-core/game-host';
import { batch, computed, createScope, persist, reaction, signal } from '@boardgame-core/state';
import type { Game } from '../games/game';
import { messageOf } from '../page/layout';
import { type BotLevel, workerBot } from './worker-bot';

type Bots = Record<string, BotLevel | undefined>;

/** What is kept in the browser for each game. `persist` wraps it with a format version. */
interface Stored {
  save: GameSave;
  bots: Bots;
}

function isStored(value: unknown): boolean {
  const { save, bots } = (value ?? {}) as Partial<Stored>;
  if (!save || typeof bots !== 'object' || bots === null) return false;
  return Object.values(bots).every((level) => level === 'easy' || level === 'strong');
}

/** A match on this device: kept across reloads, with bots in some seats and people in the rest. */
export class LocalMatch {
  readonly host = signal<GameHost | null>(null);
  readonly bots = signal<Bots>({});
  /** A stored match that could not be opened. It stays in storage until the player lets it go. */
  readonly unreadable = signal<{ reason: string; text: string } | null>(null);
  readonly fault = signal<string | null>(null);
  /** The person whose secrets are on screen. */
  readonly holder = signal<string | null>(null);
  /** Goes up when the match jumps, by an undo or a new start, and does not just move on. */
  readonly epoch = signal(0);
  readonly players = computed(() => {
    const host = this.host.value;
    return host?.module.players?.(host.state.peek()) ?? [];
  });
  readonly people = computed(() => this.players.value.filter((one) => !this.bots.value[one]));
  readonly canUndo = computed(
    () => this.host.value?.inputs().some(({ player }) => !this.bots.value[player!]) ?? false,
  );
  readonly storage;

  readonly #game: Game;
  readonly #stored = signal<Stored | null>(null);
  readonly #undoing = signal(false);
  readonly #scope = createScope();

  constructor(game: Game) {
    this.#game = game;
    this.storage = this.#scope.use(
      persist(this.#stored, { key: `playground:${game.id}`, validate: isStored, onError() {} }),
    );
    this.#scope.use(reaction([this.host, this.bots, this.#undoing], () => this.#seatBots()));
    const progress = computed(() => this.host.value?.prompts.value);
    this.#scope.use(reaction([progress, this.bots, this.unreadable], () => this.#store()));
    void this.#resume();
  }

  /** A new match. Bots keep their seats, and take any that the last match did not have. */
  async restart(options = this.host.peek()?.save().options as object | undefined): Promise<void> {
    const host = createGameHost(this.#game.module, { options });
    await host.setup();
    const known = this.players.peek();
    const bots = host.module.players!(host.state.peek()).flatMap((player, index) => {
      const level = known.includes(player) || index === 0 ? this.bots.peek()[player] : 'easy';
      return level ? [[player, level] as const] : [];
    });
    this.#show(host, Object.fromEntries(bots));
  }

  seat(player: string, level: BotLevel | null): void {
    const { [player]: _, ...others } = this.bots.peek();
    this.fault.value = null;
    this.bots.value = level ? { ...others, [player]: level } : others;
  }

  /** Takes back a person's last move, and with it the bots' replies. */
  async undo(): Promise<void> {
    const host = this.host.peek();
    if (!host || this.#undoing.peek() || !this.canUndo.peek()) return;
    this.#undoing.value = true;
    try {
      const kept = host.inputs().findLastIndex(({ player }) => !this.bots.peek()[player!]);
      this.holder.value = null;
      while (host.inputCount.peek() > kept) if (!(await host.undo())) break;
    } finally {
      this.epoch.value++;
      this.#undoing.value = false;
    }
  }

  discardUnreadable(): void {
    this.unreadable.value = null;
    this.storage.overwrite();
  }

  dispose(): void {
    this.#scope.dispose();
  }

  async #resume(): Promise<void> {
    const stored = this.#stored.peek();
    const text = this.storage.damaged.peek();
    if (text !== null)
      this.unreadable.value = { reason: messageOf(this.storage.error.peek()), text };
    try {
      if (stored)
        return this.#show(await loadGameHost(this.#game.module, stored.save), stored.bots);
    } catch (error) {
      this.unreadable.value = { reason: messageOf(error), text: JSON.stringify(stored?.save) };
    }
    await this.restart();
  }

  #show(host: GameHost, bots: Bots): void {
    batch(() => {
      this.host.value = this.#scope.unique('host', host);
      this.bots.value = bots;
      this.epoch.value++;
      this.holder.value = this.fault.value = null;
    });
  }

  #store(): void {
    const host = this.host.peek();
    if (host?.status.peek() !== 'running' || this.unreadable.peek()) return;
    this.#stored.value = { save: host.save(), bots: this.bots.peek() };
  }

  #seatBots(): () => void {
    const host = this.host.peek();
    const seated = createScope();
    for (const player of this.players.peek()) {
      const level = this.bots.peek()[player];
      if (!host || !level || this.#undoing.peek()) continue;
      const onError = (error: unknown): void => {
        this.seat(player, null);
        this.fault.value = `The bot has left ${this.#game.nameOf(player)}’s seat: ${messageOf(error)}`;
      };
      seated.use(attachBot(host, player, workerBot(level), { onError }));
    }
    return seated.dispose;
  }
}

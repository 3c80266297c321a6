import { type Move, type Prompt, resolveCommand } from '@boardgame-core/commands/engine';
import type { MutableSignal } from '@boardgame-core/state';
import type { GameRegistry } from '../registry';
import { BranchCounter } from './branch-counter';
import type { GameEvent } from './event';
import { MatchRNG } from './match-rng';
import type { Start, Swap } from './start';
import type { StoreKind, WriteObserver } from './store';

/** How many calls the rules may make between two prompts before they count as stuck. */
const MAX_CALLS = 1_000_000;
const MAX_UNREAD_FAILURES = 100;
/** Long enough for a branch of a plain `Promise.all` to get through many nested async functions. */
const GRACE_TICKS = 16;

/** Shared, since capturing a stack costs as much as a move and would show only the host. */
let cancellation: Error | undefined;

export interface ExecutionMode {
  readonly store: StoreKind;
  /** Whether to keep events. */
  readonly events: boolean;
  /** Whether to keep checkpoints, and to look out for branches that are slow to show themselves. */
  readonly live: boolean;
  /** Whether the rules are already known to have branches that cannot be counted. */
  readonly uncounted: boolean;
}

export interface OpenPrompt {
  readonly prompt: Prompt;
  /** How many inputs the run had been given when it opened. */
  readonly openedAt: number;
  readonly resolve: (command: never) => void;
  readonly reject: (error: unknown) => void;
  promise?: Promise<unknown>;
  /** Tells the handlers' own prompt listeners, if there are any, that it is over. */
  withdraw?: () => void;
}

/** One run of the rules, with a state and a generator that no other run can reach. */
export class Execution<State> implements WriteObserver {
  readonly store: MutableSignal<State>;
  readonly rng: MatchRNG;
  readonly branches: BranchCounter;
  /** Replaced, never changed, so that a holder's list stays as it was. */
  open: readonly OpenPrompt[] = [];
  status: 'running' | 'finished' | 'failed' | 'cancelled' = 'running';
  /** What the rules threw, or what cancelled them. */
  error: unknown;
  /** Called whenever the rules have settled, failed or been cancelled. */
  onSettled: () => void = ignore;

  events: GameEvent[] = [];
  /** The last checkpoint passed, until someone takes it. */
  checkpoint: Start<State> | null = null;
  /** Errors of nested commands whose result the rules have not looked at. */
  unread: Set<{ error: unknown }> | undefined;

  /** How many inputs this run has been given. */
  inputs = 0;
  /** How many inputs came before the simultaneous round under way; all of them if there is none. */
  roundStart = 0;
  /** Where the last `produce` was: after how many inputs, and which call after the last of them. */
  lastWriteInputs = 0;
  lastWriteNumber = 0;
  drewSinceWrite = false;
  /** How many random draws this run has made. */
  draws = 0;
  /** How many calls of `this.all` are under way. */
  rounds = 0;

  #written: State;
  #writes = 0;
  #calls = 0;
  #reading = false;
  /** The command of the start or the last checkpoint, which need not be checked again. */
  #soundCommand: string;
  readonly #swaps: readonly Swap<State>[] | undefined;

  constructor(
    readonly registry: GameRegistry<State>,
    start: Start<State>,
    readonly mode: ExecutionMode,
  ) {
    this.store = mode.store.create(mode.store.adopt(start.state), this);
    this.rng = new MatchRNG(start.random, start.dice, () => {
      this.touch();
      this.drewSinceWrite = true;
      this.draws++;
    });
    this.branches = new BranchCounter(mode.live ? GRACE_TICKS : 0, mode.uncounted, () => {
      // With uncounted branches and no prompt, the rules are waiting on something of their own.
      if (this.open.length > 0 || this.status === 'finished') this.#settle();
    });
    this.#swaps = start.swaps;
    this.#soundCommand = start.command;
    this.#written = this.state;
  }

  get state(): State {
    return this.store.peek();
  }

  /** Whether `context.value` has been assigned since the last `produce`. */
  get assigned(): boolean {
    return this.state !== this.#written;
  }

  get stopped(): boolean {
    return this.status === 'failed' || this.status === 'cancelled';
  }

  /** Gives an open prompt its answer. `onSettled` follows. */
  answer(open: OpenPrompt, move: Move): void {
    this.inputs++;
    this.#writes = this.#calls = 0;
    this.resume(open);
    if (this.open.length === 0 && this.rounds === 0) this.roundStart = this.inputs;
    open.resolve(move.command() as never);
  }

  /** Runs validators or `choices`, which are called any number of times and so must change nothing. */
  read<T>(reader: () => T): T {
    const was = this.#reading;
    this.#reading = true;
    try {
      return reader();
    } finally {
      this.#reading = was;
    }
  }

  /** Stops the run for good, and lets handlers that wait on a prompt unwind. */
  cancel(): void {
    if (this.status === 'cancelled') return;
    const { open } = this;
    this.#stop(
      'cancelled',
      (cancellation ??= new Error('The match was restarted, rewound or disposed')),
    );
    // Nobody is known to be awaiting an uncounted branch, so its rejection might go unhandled.
    if (this.branches.uncounted) return;
    for (const { promise, reject } of open) {
      promise?.catch(ignore);
      reject(this.error);
    }
  }

  fail(error: unknown): void {
    if (!this.stopped) this.#stop('failed', error);
  }

  /** The command that the run began with has returned. */
  finish(): void {
    if (this.status !== 'running') return;
    // The loser of a Promise.race may be left over, but not a prompt that nobody could yet answer.
    const unasked = this.open.find(({ openedAt }) => openedAt === this.inputs);
    if (unasked) return this.fail(new Error(`The rules ended ${whileOpen(unasked)}`));
    this.branches.touch();
    this.status = 'finished';
    this.open = [];
    this.roundStart = this.inputs;
    this.branches.add(-1);
  }

  /** Every call that the rules make goes through here. */
  touch(): void {
    if (this.#reading) {
      throw new Error('A validator or choices() must not change the match or draw random numbers');
    }
    if (++this.#calls > MAX_CALLS) {
      const error = new Error(
        `The rules made ${MAX_CALLS} calls without a prompt: is a loop endless?`,
      );
      error.name = 'EndlessLoopError';
      this.fail(error);
      throw error;
    }
    if (this.status === 'running') this.branches.touch();
  }

  pause(open: OpenPrompt): void {
    this.open = this.open.length === 0 ? [open] : [...this.open, open];
    this.branches.add(-1);
  }

  resume(open: OpenPrompt): void {
    this.open = this.open.length === 1 ? [] : this.open.filter((other) => other !== open);
    this.branches.add(1);
    open.withdraw?.();
  }

  markCheckpoint(command: string): void {
    this.touch();
    if (this.status !== 'running') return;
    if (this.rounds > 0) {
      throw new Error(
        `checkpoint("${command}") is inside a simultaneous branch, from which the match cannot continue. Put it before or after.`,
      );
    }
    if (this.open[0]) throw new Error(`checkpoint("${command}") came ${whileOpen(this.open[0])}`);
    if (!this.mode.live) return;
    if (command !== this.#soundCommand) resolveCommand(this.registry, command);
    this.#soundCommand = command;
    const { dice } = this.rng;
    const checkpoint = { command, state: this.state, random: this.rng.getState() };
    this.checkpoint = dice ? { ...checkpoint, dice } : checkpoint;
  }

  /** A nested command failed. If the rules never look at its result, the failure is theirs. */
  noteFailure(failure: { error: unknown }): void {
    if ((this.unread ??= new Set()).add(failure).size > MAX_UNREAD_FAILURES) this.#settle();
  }

  beforeWrite(): void {
    this.touch();
  }

  afterWrite(): void {
    this.lastWriteInputs = this.inputs;
    this.lastWriteNumber = ++this.#writes;
    this.drewSinceWrite = false;
    if (this.#swaps) this.#swapAt(this.#writes);
    this.#written = this.state;
  }

  #swapAt(writes: number | null): void {
    for (const swap of this.#swaps ?? []) {
      if (swap.inputs !== this.inputs || swap.writes !== writes) continue;
      if (swap.state !== undefined)
        this.store.value = this.#written = this.mode.store.adopt(swap.state);
      this.rng.replace(swap.random);
    }
  }

  #settle(): void {
    if (this.stopped) return;
    if (this.unread?.size) return this.fail([...this.unread][0]!.error);
    if (this.#swaps) this.#swapAt(null);
    this.onSettled();
  }

  #stop(status: 'failed' | 'cancelled', error: unknown): void {
    this.status = status;
    this.error = error;
    if (status === 'cancelled') this.open = [];
    // Later, so that the listener never runs in the middle of a handler.
    void Promise.resolve().then(() => this.onSettled());
  }
}

function whileOpen({ prompt }: OpenPrompt): string {
  return `while the prompt "${prompt.schemas[0]?.name}" was open. Is an await missing?`;
}

export function ignore(): void {}

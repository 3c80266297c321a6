import { errorMessage } from '@boardgame-core/commands/engine';
import { type Signal, signal, untracked } from '@boardgame-core/state';
import { Match } from '../match/match';
import type { Plan } from '../match/plan';
import type { Step } from '../match/step';
import { seatFault } from '../module';
import { ignore, type OpenPrompt } from '../rules/execution';
import { route, type Routed } from '../rules/route';
import { sentence } from '../sentence';
import { Listeners, reportListenerError } from './listeners';
import type { Snapshot } from './snapshot';
import { TaskQueue } from './task-queue';
import type { GameHostStatus } from './types';

const DISPOSED = 'The host is disposed.';

/** Decides which match a host shows, and changes it one task at a time. */
export class Director<State> {
  readonly snapshot: Signal<Snapshot<State>>;
  readonly listeners = new Listeners();
  readonly #queue = new TaskQueue();
  #status: GameHostStatus = 'created';
  /** The match being played; `null` until a set-up ends. */
  #match: Match<State> | null = null;
  #opening: Match<State> | null = null;
  #undone: Step<State>[] = [];
  /** Prompts that `onInput` has promised to an input that is still in the queue. */
  readonly #promised = new Set<OpenPrompt>();

  constructor(state: State) {
    this.snapshot = signal(this.#blank(state, null));
  }

  /** Shows a match that is already under way. */
  adopt(match: Match<State>): void {
    this.#status = 'running';
    this.#show(match);
  }

  setup(plan: Plan<State>): Promise<void> {
    if (this.#status === 'disposed') return Promise.reject(new Error(DISPOSED));
    this.#stop('running', 'The match was restarted.');
    const match = (this.#opening = new Match(plan));
    const done = this.#queue.add(async (isCurrent) => {
      const opened = match.open();
      this.#publish({ ...this.snapshot.peek(), status: 'running' });
      try {
        await opened;
      } catch (error) {
        match.run.cancel();
        if (!isCurrent()) return;
        this.#publish(this.#blank(plan.start.state, errorMessage(error)));
        this.listeners.announce('error', error);
        throw error;
      }
      if (!isCurrent()) return;
      this.#opening = null;
      this.#show(match, null, true);
    }, ignore);
    // The `error` signal tells of a failure too, so a caller need not wait for this.
    done.catch(ignore);
    return done;
  }

  submit(text: string, player?: string | null): Promise<string | null> {
    return this.#queue.add(
      (isCurrent) => this.#play(this.#route(text, player), player, isCurrent),
      (reason) => reason,
    );
  }

  onInput(text: string, player?: string | null): string | null {
    const { busy } = this.#queue;
    const routed = this.#route(text, player, busy);
    if (typeof routed === 'string') return routed;
    this.#promised.add(routed.open);
    void this.#queue.add(async (isCurrent) => {
      this.#promised.delete(routed.open);
      // Inputs take effect one by one, as they will in a replay, so an earlier one may spoil this.
      const now = busy ? this.#route(text, player) : routed;
      if (typeof now !== 'string') await this.#play(now, player, isCurrent);
      else this.#publish({ ...this.snapshot.peek(), error: `"${text}" came too late: ${now}` });
    }, ignore);
    return null;
  }

  /** Goes one input back or forward. */
  step(direction: 'undo' | 'redo'): Promise<boolean> {
    return this.#queue.add(
      async (isCurrent) => {
        const match = this.#match;
        const target = direction === 'undo' ? match?.head.previous : this.#undone.at(-1);
        if (!match || !target) return false;
        const next = await match.seek(target);
        (isCurrent() ? match : next).run.cancel();
        if (!isCurrent()) return false;
        if (direction === 'undo') this.#undone.push(match.head);
        else this.#undone.pop();
        this.#show(next);
        return true;
      },
      () => false,
    );
  }

  /** Reads the settled match, with no input coming between. */
  inspect<T>(reader: (match: Match<State>) => Promise<T>): Promise<T> {
    const refuse = (reason: string): never => {
      throw new Error(reason);
    };
    return this.#queue.add(async () => reader(this.#match ?? refuse(this.whyNoMatch())), refuse);
  }

  dispose(): void {
    if (this.#status === 'disposed') return;
    this.#stop('disposed', DISPOSED);
    this.#publish({ ...this.snapshot.peek(), status: 'disposed', open: [], redoCount: 0 });
    this.listeners.announce('dispose', undefined);
  }

  whyNoMatch(): string {
    const { error } = this.snapshot.peek();
    if (this.#status === 'disposed') return DISPOSED;
    if (this.#status === 'created') return 'The match has not started: call setup() first.';
    return error === null ? 'The match is still being set up.' : `The rules failed: ${error}`;
  }

  #route(text: string, player?: string | null, busy = false): Routed | string {
    const match = this.#match;
    if (!match) return this.whyNoMatch();
    let { open } = match.run;
    if (busy) {
      open = open.filter((prompt) => !this.#promised.has(prompt));
      const asked = open.some(
        ({ prompt }) => (prompt.player ?? player) === player || player == null,
      );
      if (!asked) return 'The last input has not settled yet. Wait for it, or use submit().';
    }
    try {
      return untracked(() => {
        const routed = route(match.run, open, text, player);
        const named = typeof routed !== 'string' && routed.open.prompt.player !== null;
        if (named || player == null) return routed;
        return seatFault(match.plan.module, match.state, player) ?? routed;
      });
    } catch (error) {
      // Unlike a refusal, this was not written for a player's eyes, and a server must know that.
      this.listeners.announce('error', error);
      return errorMessage(error);
    }
  }

  async #play(
    routed: Routed | string,
    player: string | null | undefined,
    isCurrent: () => boolean,
  ): Promise<string | null> {
    if (typeof routed === 'string') return routed;
    const match = this.#match!;
    try {
      await match.answer(routed);
      match.log(routed, player ?? null);
    } catch (error) {
      return isCurrent() ? this.#rollBack(match, match.head, error, isCurrent) : null;
    }
    if (!isCurrent()) return null;
    if (this.#undone.length > 0) this.#undone = [];
    this.#show(match);
    return null;
  }

  async #rollBack(
    match: Match<State>,
    target: Step<State>,
    error: unknown,
    isCurrent: () => boolean,
  ): Promise<string> {
    const message = errorMessage(error);
    match.run.cancel();
    const restored = await match.seek(target).catch(errorMessage);
    if (!isCurrent()) {
      if (typeof restored !== 'string') restored.run.cancel();
      return message;
    }
    if (typeof restored === 'string') {
      // The log is whole, so the match can still be saved.
      this.#match = null;
      this.#publish({ ...this.snapshot.peek(), open: [], error: `${sentence(error)} ${restored}` });
    } else {
      this.#show(restored, message);
    }
    this.listeners.announce('error', error);
    return message;
  }

  /** A branch that nobody counted has acted after the match seemed settled. */
  #catchUp(match: Match<State>): void {
    void this.#queue.add(async (isCurrent) => {
      if (this.#match !== match) return;
      try {
        if (match.run.stopped) throw match.run.error;
        match.amend();
        this.#show(match);
      } catch (error) {
        await this.#rollBack(match, match.head.previous ?? match.head, error, isCurrent);
      }
    }, ignore);
  }

  #show(match: Match<State>, error: string | null = null, isNew = false): void {
    const { run, state, outcome, head } = match;
    const { open, events } = run;
    this.#match = match;
    run.onSettled = () => run.status !== 'cancelled' && this.#catchUp(match);
    if (events.length > 0) run.events = [];
    const [inputCount, redoCount] = [head.count, this.#undone.length];
    this.#publish({ status: 'running', match, state, open, outcome, error, inputCount, redoCount });
    if (isNew) this.listeners.announce('setup', undefined);
    for (const event of events) if (this.#match === match) this.listeners.announce('event', event);
  }

  #stop(status: GameHostStatus, reason: string): void {
    const running = this.#opening ?? this.#match;
    this.#status = status;
    this.#match = this.#opening = null;
    this.#undone = [];
    this.#promised.clear();
    this.#queue.drop(reason);
    running?.run.cancel();
  }

  #blank(state: State, error: string | null): Snapshot<State> {
    const status = this.#status;
    return {
      status,
      match: null,
      state,
      open: [],
      outcome: null,
      error,
      inputCount: 0,
      redoCount: 0,
    };
  }

  #publish(snapshot: Snapshot<State>): void {
    try {
      this.snapshot.value = snapshot;
    } catch (error) {
      reportListenerError(error);
    }
  }
}

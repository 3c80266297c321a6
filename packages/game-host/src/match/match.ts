import { fingerprint, mix, mixText, refingerprint } from '../fingerprint';
import { type Outcome, outcomeOf } from '../module';
import { feed, launch, reach, settled } from '../rules/begin';
import { Execution } from '../rules/execution';
import type { Routed } from '../rules/route';
import type { PlayerInput, Start } from '../rules/start';
import { immutableStore } from '../rules/store';
import { sentence } from '../sentence';
import type { Plan } from './plan';
import { lastCheckpoint, type Step, stepsAfter, thinCheckpoints } from './step';

/** A run of the rules together with the log that led to it. If a method throws, it is spent. */
export class Match<State> {
  readonly run: Execution<State>;
  head!: Step<State>;
  /** The state and outcome as of `head`; the run may be ahead of them. */
  state!: State;
  outcome: Outcome | null = null;
  #fingerprint: number | undefined;
  readonly #start: Start<State>;

  /** Nothing runs until `open` or `seek`. */
  constructor(
    readonly plan: Plan<State>,
    uncounted = false,
    start = plan.start,
  ) {
    const mode = { store: immutableStore, events: true, live: true, uncounted };
    this.run = new Execution(plan.module.registry, start, mode);
    this.#start = start;
  }

  /** Runs the set-up. */
  async open(): Promise<void> {
    await this.#begin();
    this.#record(null, null, '');
  }

  /** Gives the rules an input that `route` accepted. Once they have settled, `log` must follow. */
  answer({ open, move }: Routed): Promise<void> {
    this.run.answer(open, move);
    return settled(this.run);
  }

  /** Adds the input of the last `answer` to the log. */
  log({ open, move }: Routed, player: string | null): void {
    this.#record(this.head, open.prompt.player ?? player, move.text);
  }

  /** Plays an input from a log. */
  async replay(input: PlayerInput): Promise<void> {
    await feed(this.run, input);
    this.#record(this.head, input.player, input.text);
  }

  /** Takes in what an uncounted branch did after the rules had seemed settled. */
  amend(): void {
    const { previous, player, text, checkpoint } = this.head;
    this.run.checkpoint ??= checkpoint;
    this.#record(previous, player, text);
  }

  /** A new match at one of this one's steps, by replay from the last checkpoint before it. */
  async seek(target: Step<State>): Promise<Match<State>> {
    const from = lastCheckpoint(target);
    const match = new Match(this.plan, this.run.branches.uncounted, from.checkpoint ?? undefined);
    match.state = this.state;
    match.#fingerprint = this.#fingerprint;
    try {
      await match.#begin();
      for (const step of stepsAfter(target, from.count)) {
        match.run.checkpoint = null;
        await feed(match.run, step);
        step.checkpoint ??= match.run.checkpoint;
      }
      if (match.#check(target.previous, target.player, target.text) !== target.check) {
        throw new Error('It came to another state.');
      }
    } catch (cause) {
      match.run.cancel();
      const origin = from.checkpoint ? `checkpoint("${from.checkpoint.command}")` : 'the start';
      throw new Error(
        `The match does not replay from ${origin} to input ${target.count}: ${sentence(cause)} ` +
          'Rules must be deterministic, and a checkpoint must continue the match from the state alone.',
        { cause },
      );
    }
    match.run.checkpoint = null;
    match.run.events = [];
    match.head = target;
    return match;
  }

  #begin(): Promise<void> {
    launch(this.run, this.#start.command);
    return reach(this.run, this.#start);
  }

  #record(previous: Step<State> | null, player: string | null, text: string): void {
    const { run } = this;
    const check = this.#check(previous, player, text);
    const count = previous ? previous.count + 1 : 0;
    this.head = { previous, count, player, text, check, checkpoint: run.checkpoint };
    run.checkpoint = null;
    thinCheckpoints(this.head);
  }

  /** Brings `state` and `outcome` up to date, and sums up the match so far. Saves store the result. */
  #check(previous: Step<State> | null, player: string | null, text: string): number {
    const { state, rng, open } = this.run;
    const sum =
      this.#fingerprint === undefined
        ? fingerprint(state, 'state')
        : refingerprint(this.#fingerprint, this.state, state);
    this.outcome = outcomeOf(this.plan.module, state);
    this.state = state;
    this.#fingerprint = sum;

    const random = rng.getState();
    let check = mixText(mixText(previous?.check ?? 0, player ?? ''), text);
    check = mix(mix(check, sum), 'state' in random ? random.state : random.position);
    for (const { prompt } of open) check = mixText(check, prompt.player ?? '');
    return check;
  }
}

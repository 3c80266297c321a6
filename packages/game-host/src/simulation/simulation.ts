import type { Move } from '@boardgame-core/commands/engine';
import type { RNG } from '@boardgame-core/rng';
import type { Execution, ExecutionMode, OpenPrompt } from '../rules/execution';
import { immutableStore } from '../rules/store';
import { inPlaceStore } from './in-place-store';

/** How a simulation runs a game's handlers. */
export interface SimulationMode {
  /**
   * Changes one private state directly, which is many times faster. It is wrong for rules that keep
   * an old `context.value` across a `produce`.
   */
  readonly inPlace: boolean;
  /** Waits a macrotask after each input, for rules that use a plain `Promise.all`. */
  readonly uncounted: boolean;
}

/** A legal input of a simulation. */
export interface SimulationMove {
  readonly text: string;
}

export function executionMode({ inPlace, uncounted }: SimulationMode): ExecutionMode {
  return { store: inPlace ? inPlaceStore : immutableStore, events: false, live: false, uncounted };
}

/** How many blind draws are made for a legal move before all the legal moves are listed. */
const BLIND_DRAWS = 24;

/** A game being run with no log, no events and no undo. Its open prompts are counted from 0. */
export class Simulation<State> {
  readonly #run: Execution<State>;

  readonly #drawsAtStart: number | null;

  /** @internal Declaring this would make the whole interpreter a public type. */
  constructor(run: Execution<State>, guessed: boolean) {
    this.#run = run;
    this.#drawsAtStart = guessed ? null : run.draws;
  }

  /** Whether no guess and no chance has had a part so far, so that these inputs always lead here. */
  get certain(): boolean {
    return this.#run.draws === this.#drawsAtStart;
  }

  /** The present state. It may be changed in place by the next input. */
  get state(): State {
    return this.#run.state;
  }

  /** How many prompts are open; none once the rules have ended. */
  get promptCount(): number {
    return this.#run.open.length;
  }

  /** Whether the last input was part of a simultaneous round that is not over. */
  get midRound(): boolean {
    return this.#run.roundStart < this.#run.inputs;
  }

  /** Who a prompt is for; `null` for anyone. */
  player(prompt: number): string | null {
    return this.#open(prompt).prompt.player;
  }

  /** What a prompt's validator last threw, or that none of its choices fits, if either has happened. */
  fault(prompt: number): unknown {
    return this.#open(prompt).prompt.fault;
  }

  moves(prompt: number): SimulationMove[] {
    const asked = this.#open(prompt).prompt;
    return this.#run.read(() => asked.moves());
  }

  /** One of a prompt's legal moves, each as likely as the others, found with few validator calls. */
  randomMove(prompt: number, rng: RNG): SimulationMove | undefined {
    const asked = this.#open(prompt).prompt;
    return this.#run.read(() => {
      const candidates = asked.candidates();
      for (let draws = Math.min(BLIND_DRAWS, candidates.length); draws > 0; draws--) {
        const move = candidates[rng.nextInt(candidates.length)]!;
        if (asked.judge(move) === null) return move;
      }
      const legal = candidates.filter((move) => asked.judge(move) === null);
      return legal.length > 0 ? legal[rng.nextInt(legal.length)] : undefined;
    });
  }

  /** Answers a prompt with one of its own moves. Call it at most once in each call of `step`. */
  answer(prompt: number, move: SimulationMove): void {
    this.#run.answer(this.#open(prompt), move as Move);
  }

  /**
   * Calls `step` now, and again whenever the rules have settled after an answer. Resolves once a
   * step gives no answer, and rejects if the rules throw.
   */
  play(step: () => void): Promise<void> {
    const run = this.#run;
    return new Promise((resolve, reject) => {
      run.onSettled = () => {
        if (run.stopped) return reject(run.error);
        const { inputs } = run;
        try {
          step();
        } catch (error) {
          return reject(error);
        }
        if (run.inputs === inputs) resolve();
      };
      run.onSettled();
    });
  }

  #open(prompt: number): OpenPrompt {
    const open = this.#run.open[prompt];
    if (!open)
      throw new RangeError(`Expected a prompt below ${this.promptCount}, but got ${prompt}`);
    return open;
  }
}

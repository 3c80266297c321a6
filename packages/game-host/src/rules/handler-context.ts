import type { CommandInput, CommandResult, PromptValidator } from '@boardgame-core/commands';
import {
  createPromptChannel,
  errorMessage,
  invokeCommand,
  Prompt,
  type PromptChannel,
} from '@boardgame-core/commands/engine';
import type { Branch, GameCommandContext } from '../registry';
import { createEvent } from './event';
import { type Execution, ignore, type OpenPrompt } from './execution';

/** What a stopped run gets. A rejection would spin a handler that catches it and asks again. */
function never(): Promise<never> {
  return new Promise(ignore);
}

/** The `this` of a match's handlers: a runner context that reports everything to the execution. */
export function createHandlerContext<State>(run: Execution<State>): GameCommandContext<State> {
  let channel: PromptChannel | undefined;

  function announce(open: OpenPrompt, to: PromptChannel): void {
    open.withdraw = to.open(
      open.prompt,
      (move) => {
        run.resume(open);
        open.resolve(move.command() as never);
      },
      (error) => {
        run.resume(open);
        open.reject(error);
      },
    );
  }

  async function all(branches: readonly Branch<State>[]): Promise<unknown[]> {
    if (run.status !== 'running') return never();
    run.touch();
    if (!Array.isArray(branches) || branches.some((branch) => typeof branch !== 'function')) {
      throw new TypeError('Expected this.all([function, …]): functions, not promises');
    }
    let left = branches.length;
    if (left === 0) return [];
    run.rounds++;
    run.branches.add(left - 1);
    const results = await Promise.all(
      branches.map(async (branch: Branch<State>) => {
        try {
          const result = await branch.call(game, game);
          // The last branch to end hands its place in the count back to the caller.
          if (--left > 0) run.branches.add(-1);
          return result;
        } catch (error) {
          if (run.status === 'cancelled') throw error;
          // The other branches cannot be called off, so the caller must not catch this and go on.
          run.fail(error);
          return never();
        }
      }),
    );
    if (--run.rounds === 0 && run.open.length === 0) run.roundStart = run.inputs;
    return results;
  }

  const game: GameCommandContext<State> = {
    context: run.store,
    rng: run.rng,
    all: all as GameCommandContext<State>['all'],
    checkpoint: (command) => run.markCheckpoint(command),
    on: (type, listener) => (channel ??= createPromptChannel()).on(type, listener),
    promptQueue: { pop: () => (channel ??= createPromptChannel()).promptQueue.pop() },

    emit(type, data, options) {
      run.touch();
      if (run.mode.events) run.events.push(createEvent(type, data, options));
    },

    prompt(schema, validator, playerOrOptions) {
      if (run.status !== 'running') return never();
      run.touch();
      const prompt = new Prompt(schema, validator as PromptValidator, playerOrOptions);
      let open!: OpenPrompt;
      const promise = new Promise<never>((resolve, reject) => {
        open = {
          prompt,
          openedAt: run.inputs,
          resolve,
          reject,
          promise: undefined,
          withdraw: undefined,
        };
      });
      open.promise = promise;
      run.pause(open);
      if (channel) announce(open, channel);
      return promise;
    },

    async run<T>(input: CommandInput): Promise<CommandResult<T>> {
      if (run.status !== 'running') return never();
      run.touch();
      try {
        return { success: true, result: (await invokeCommand(run.registry, game, input)) as T };
      } catch (error) {
        if ((run.status as string) === 'cancelled') throw error;
        return failedResult(run, error);
      }
    },
  };
  return game;
}

/** A failure that knows whether it was looked at, as a rejection knows whether it was handled. */
function failedResult(run: Execution<unknown>, error: unknown): CommandResult<never> {
  const failure = { error };
  run.noteFailure(failure);
  return {
    get success() {
      run.unread?.delete(failure);
      return false as const;
    },
    get error() {
      run.unread?.delete(failure);
      return errorMessage(error);
    },
  };
}

import { invokeCommand } from '@boardgame-core/commands/engine';
import { untracked } from '@boardgame-core/state';
import type { GameRegistry } from '../registry';
import { Execution, type ExecutionMode } from './execution';
import { createHandlerContext } from './handler-context';
import { route } from './route';
import type { PlayerInput, Start } from './start';

/** Resolves when the run next settles, and throws if it has failed by then. */
export function settled(run: Execution<unknown>): Promise<void> {
  return new Promise((resolve, reject) => {
    run.onSettled = () => (run.stopped ? reject(run.error) : resolve());
  });
}

/** Starts a run's first command. */
export function launch<State>(run: Execution<State>, command: string): void {
  run.branches.add(1);
  try {
    // A match may be started inside an effect, which must not come to depend on what the rules read.
    const result = untracked(() => invokeCommand(run.registry, createHandlerContext(run), command));
    Promise.resolve(result).then(
      () => run.finish(),
      (error) => run.fail(error),
    );
  } catch (error) {
    run.fail(error);
  }
}

/** Gives a run an input that it accepted once before. Throws if it is refused now. */
export function feed(run: Execution<unknown>, { player, text }: PlayerInput): Promise<void> {
  const routed = untracked(() => route(run, run.open, text, player));
  if (typeof routed === 'string') throw new Error(routed);
  run.answer(routed.open, routed.move);
  return settled(run);
}

/** Runs the rules from a start until they wait for the first input that is not part of it. */
export async function begin<State>(
  registry: GameRegistry<State>,
  start: Start<State>,
  mode: ExecutionMode,
): Promise<Execution<State>> {
  const run = new Execution(registry, start, mode);
  launch(run, start.command);
  await reach(run, start);
  return run;
}

/** Takes a launched run through its start's inputs. */
export async function reach<State>(run: Execution<State>, start: Start<State>): Promise<void> {
  await settled(run);
  for (const input of start.inputs ?? []) await feed(run, input);
  // A checkpoint on the way would lead back to before those inputs, or to the world before a swap.
  if (start.swaps || start.inputs?.length) run.checkpoint = null;
}

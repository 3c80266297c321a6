import type { CommandInput, CommandParts } from './command';
import { errorMessage } from './error-message';
import { invokeCommand } from './invoke';
import { Prompt, type PromptFunction, type PromptValidator } from './prompt';
import { createPromptChannel, type PromptSource } from './prompt-channel';
import type { CommandRegistry } from './registry';

/** What a handler returned, or why the command failed. */
export type CommandResult<T = unknown> =
  { success: true; result: T } | { success: false; error: string };

/** What handlers get as `this`, and as their second argument. Its members work when destructured. */
export interface CommandRunnerContext<Context> extends PromptSource {
  readonly context: Context;
  /** Runs another command. A throw, or a malformed or unknown command, gives a failed result. */
  readonly run: <T = unknown>(input: CommandInput) => Promise<CommandResult<T>>;
  readonly prompt: PromptFunction;
}

/** Makes a context that runs commands and lets the caller answer their prompts. */
export function createCommandRunnerContext<Context>(
  registry: CommandRegistry<Context>,
  context: Context,
): CommandRunnerContext<Context> {
  return createExtendedContext(registry, context, {});
}

/** The same, for handlers that expect more members on `this`. */
export function createExtendedContext<Context, Extra extends object>(
  registry: CommandRegistry<Context, Extra>,
  context: Context,
  extra: Extra,
): CommandRunnerContext<Context> & Extra {
  const { open, on, promptQueue } = createPromptChannel();
  const runner: CommandRunnerContext<Context> & Extra = {
    ...extra,
    context,
    on,
    promptQueue,
    async run<T>(input: CommandInput): Promise<CommandResult<T>> {
      try {
        return { success: true, result: (await invokeCommand(registry, runner, input)) as T };
      } catch (error) {
        return { success: false, error: errorMessage(error) };
      }
    },
    prompt: (schema, validator, playerOrOptions) =>
      new Promise((resolve, reject) => {
        const prompt = new Prompt(schema, validator as PromptValidator, playerOrOptions);
        open(prompt, (move) => resolve(move.command() as never), reject);
      }),
  };
  return runner;
}

/** Runs command text once. To answer prompts, use `createCommandRunnerContext` instead. */
export function runCommand<Context>(
  registry: CommandRegistry<Context>,
  context: Context,
  text: string,
): Promise<CommandResult> {
  return createCommandRunnerContext(registry, context).run(text);
}

/** Runs a parsed command once. */
export function runCommandParsed<Context>(
  registry: CommandRegistry<Context>,
  context: Context,
  command: CommandParts,
): Promise<CommandResult> {
  return createCommandRunnerContext(registry, context).run(command);
}

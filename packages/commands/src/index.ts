export type { Command, CommandInput, CommandParts } from './command';
export { formatCommand } from './format';
export { parseCommand } from './parse';
export type { PromptFunction, PromptOptions, PromptSchema, PromptValidator } from './prompt';
export type { CommandRunnerEvents, PromptEvent } from './prompt-channel';
export {
  type CommandRegistry,
  type CommandRunner,
  createCommandRegistry,
  getCommand,
  hasCommand,
  registerCommand,
  unregisterCommand,
} from './registry';
export {
  type CommandResult,
  type CommandRunnerContext,
  createCommandRunnerContext,
  runCommand,
  runCommandParsed,
} from './runner';
export {
  type CommandFlagSchema,
  type CommandOptionSchema,
  type CommandParamSchema,
  type CommandSchema,
  type CommandSchemaInput,
  commandUsage,
  parseCommandSchema,
} from './schema';
export type { CommandOf } from './schema-types';
export {
  applyCommandSchema,
  type CommandConversion,
  type CommandValidation,
  parseCommandWithSchema,
  validateCommand,
} from './validate';

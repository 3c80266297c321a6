// The parts from which game-host builds its own runner context. Games do not need them.
export { errorMessage } from './error-message';
export type { Move } from './form';
export { invokeCommand, resolveCommand } from './invoke';
export { Prompt } from './prompt';
export { createPromptChannel, type PromptChannel } from './prompt-channel';
export { createExtendedContext } from './runner';
export { unknownName } from './suggest';

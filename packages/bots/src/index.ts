export { attachBot, type AttachOptions } from './attach-bot';
export type { Bot, ChooseOptions } from './bot';
export { checkGame, type CheckOptions, type CheckResult } from './check/check-game';
export type { Problem, ProblemKind } from './check/problem';
export { mctsBot, type MctsOptions } from './mcts/mcts-bot';
export { randomBot } from './random-bot';
export {
  type GameRecord,
  type SeatResult,
  simulate,
  type SimulateOptions,
  type SimulationResult,
} from './simulate';

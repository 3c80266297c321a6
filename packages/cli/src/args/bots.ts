import { type Bot, mctsBot, randomBot } from '@boardgame-core/bots';
import { unknownName } from '@boardgame-core/commands/engine';
import { UsageError } from '../failure';
import { readPairs } from './parse';
import { checkSeat } from './seat';

/** A bot as the command line names it, as plain JSON. */
export type BotSpec =
  | { readonly kind: 'random' }
  | { readonly kind: 'mcts'; readonly budget?: { iterations: number } | { timeMs: number } };

/** A bot at a seat, with the text that named it. */
export interface SeatedBot {
  readonly name: string;
  readonly bot: Bot;
}

export const BOT_FORMS = 'random, mcts, mcts:<iterations> or mcts:<time>, such as mcts:2s';

/** Reads `random`, `mcts`, `mcts:500`, `mcts:200ms` or `mcts:2s`. */
export function readBotSpec(text: string): BotSpec {
  if (text === 'random' || text === 'mcts') return { kind: text };
  const [, digits, unit] = /^mcts:([1-9]\d{0,8})(ms|s)?$/.exec(text) ?? [];
  if (!digits) {
    throw new UsageError(`${unknownName('bot', text, ['random', 'mcts'])} Expected ${BOT_FORMS}.`);
  }
  const amount = Number(digits);
  const timeMs = unit === 's' ? amount * 1000 : amount;
  return { kind: 'mcts', budget: unit ? { timeMs } : { iterations: amount } };
}

/** Makes a bot. With a seed, a search counts iterations by default, so that it can be repeated. */
export function createBot(spec: BotSpec, seed?: number | string): Bot {
  if (spec.kind === 'random') return randomBot({ seed });
  const budget = spec.budget ?? (seed === undefined ? { timeMs: 1000 } : { iterations: 1000 });
  return mctsBot({ ...budget, seed });
}

/** The bots of `--bot <seat=bot>`, by seat. */
export function seatBots(
  values: string[],
  players: readonly string[] | undefined,
  seed: number | string | undefined,
): Map<string, SeatedBot> {
  const bots = new Map<string, SeatedBot>();
  for (const [player, name] of readPairs('--bot', '<seat=bot>', values)) {
    if (!players) throw new UsageError('--bot needs a game that exports "players".');
    checkSeat(player, players);
    const own = seed === undefined ? undefined : `${seed} ${player}`;
    bots.set(player, { name, bot: createBot(readBotSpec(name), own) });
  }
  return bots;
}

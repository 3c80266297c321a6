import { mctsBot, type MctsOptions } from '@boardgame-core/bots';
import { type GameModule, loadGameHost } from '@boardgame-core/game-host';
import * as modules from '../games/modules';
import type { Answer, BotLevel, Question } from './worker-bot';

const BUDGETS: Record<BotLevel, MctsOptions> = {
  easy: { iterations: 60 },
  strong: { iterations: 20_000, timeMs: 1200 },
};

const thinking = new Map<number, AbortController>();

async function answer({ id, save, player, level }: Question): Promise<Answer> {
  const abort = new AbortController();
  thinking.set(id, abort);
  try {
    const module = Object.values<GameModule>(modules).find(({ name }) => name === save.game.name);
    const host = await loadGameHost(module!, save);
    const choice = mctsBot(BUDGETS[level]).choose(host, player, { signal: abort.signal });
    return { id, move: await choice.finally(host.dispose) };
  } catch (error) {
    return { id, error: String(error) };
  } finally {
    thinking.delete(id);
  }
}

addEventListener('message', ({ data }: MessageEvent<Question | { cancel: number }>) => {
  if ('cancel' in data) thinking.get(data.cancel)?.abort();
  else void answer(data).then((reply) => postMessage(reply));
});

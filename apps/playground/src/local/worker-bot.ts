import type { Bot } from '@boardgame-core/bots';
import type { GameSave } from '@boardgame-core/game-host';
import { beat } from '../page/motion';

export type BotLevel = 'easy' | 'strong';

export interface Question {
  id: number;
  save: GameSave;
  player: string;
  level: BotLevel;
}

export type Answer = { id: number; move: string } | { id: number; error: string };

/** An instant reply would land before the player has seen their own move. */
const LEAST_THINKING_MS = 750;

const waiting = new Map<number, (answer: Answer) => void>();
let worker: Worker | undefined;
let asked = 0;

function startWorker(): Worker {
  const started = new Worker(new URL('./bot.worker.ts', import.meta.url), { type: 'module' });
  started.onmessage = ({ data }: MessageEvent<Answer>) => waiting.get(data.id)?.(data);
  started.onerror = () => {
    started.terminate();
    worker = undefined;
    for (const [id, settle] of waiting) settle({ id, error: 'its worker could not run.' });
  };
  return started;
}

/** A bot that thinks in a Web Worker, on a copy of the match, so that the page stays smooth. */
export function workerBot(level: BotLevel): Bot {
  return {
    async choose(host, player, { signal } = {}) {
      const id = ++asked;
      const reply = new Promise<Answer>((resolve) => waiting.set(id, resolve));
      worker ??= startWorker();
      worker.postMessage({ id, save: host.save(), player, level } satisfies Question);
      signal?.addEventListener('abort', () => worker?.postMessage({ cancel: id }));
      const [answer] = await Promise.all([reply, beat(LEAST_THINKING_MS)]);
      waiting.delete(id);
      if ('error' in answer) throw new Error(answer.error);
      return answer.move;
    },
  };
}

import type { GameModule } from '@boardgame-core/game-host';
import { Piscina } from 'piscina';
import { type Question, search } from './search';
import { importGame, type Whereabouts } from './source';

export interface Task extends Question {
  readonly game: string;
}

const sources = Piscina.workerData as Map<string, Whereabouts>;
const games = new Map<string, GameModule>();

export async function think({ game, ...question }: Task): Promise<string> {
  let module = games.get(game);
  if (!module) games.set(game, (module = await importGame(sources.get(game)!)));
  return search(module, question);
}

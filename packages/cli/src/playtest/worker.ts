import { simulate } from '@boardgame-core/bots';
import type { GameModule } from '@boardgame-core/game-host';
import { Piscina } from 'piscina';
import { type BotSpec, createBot } from '../args/bots';
import { loadGame } from '../game/load';
import type { GameSource } from '../game/source';
import { countGame, emptyTally, type Tally } from './tally';

/** What every worker is told once. */
export interface Series {
  source: GameSource;
  seed: number | string;
  options: object;
  maxMoves: number;
  /** The seats that do not play at random. */
  bots: (readonly [seat: string, bot: BotSpec])[];
}

export interface Batch {
  firstGame: number;
  games: number;
}

let loading: Promise<GameModule> | undefined;

export default async function playBatch(batch: Batch): Promise<Tally> {
  const { source, bots, ...series } = Piscina.workerData as Series;
  const tally = emptyTally();
  await simulate(await (loading ??= loadGame(source)), {
    ...series,
    ...batch,
    bots: Object.fromEntries(bots.map(([seat, spec]) => [seat, createBot(spec, series.seed)])),
    onGame: (record) => countGame(tally, record),
  });
  return tally;
}

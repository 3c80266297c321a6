import { UsageError } from '../failure';
import { sampleNames, samples } from '../game/samples';
import { type GameSource, resolveGame } from '../game/source';
import { definitions, print, printError } from '../output';
import type { Keyboard } from './keyboard';

/** Asks which game to play. */
export async function pickGame(keyboard: Keyboard): Promise<GameSource> {
  print('Which game? Give its number, its name, or the path of your own.');
  print(definitions(samples.map(({ name, summary }, index) => [`${index + 1}. ${name}`, summary])));
  for (;;) {
    const line = await keyboard.read('game> ', sampleNames);
    if (line === null) throw new UsageError('Expected a game, such as "boardgame play boop".');
    if (line === '') continue;
    try {
      return await resolveGame(sampleNames[Number(line) - 1] ?? line);
    } catch (error) {
      if (!keyboard.interactive || !(error instanceof UsageError)) throw error;
      printError(error.message);
    }
  }
}

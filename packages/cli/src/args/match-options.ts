import { errorMessage, unknownName } from '@boardgame-core/commands/engine';
import type { GameModule } from '@boardgame-core/game-host';
import { UsageError } from '../failure';
import { readPairs } from './parse';

/** The options of every command that starts matches. */
export const matchOptions = {
  seed: { value: '<seed>', help: 'A whole number or any text; the same seed deals the same match' },
  option: { value: '<name=value>', repeat: true, help: "One of the game's set-up options" },
} as const;

/** `--seed 42` is the number 42, as in `createGameHost(game, { seed: 42 })`. */
export function readSeed(text: string | undefined): number | string | undefined {
  const isNumber = text !== undefined && /^-?\d+$/.test(text) && Number.isSafeInteger(Number(text));
  // Adding 0 turns -0, which a save cannot hold, into 0.
  return isNumber ? Number(text) + 0 : text;
}

/** The `--option` values as a host takes them, checked by the game's keeper. `a.b=1` nests. */
export function readGameOptions({ options: keeper }: GameModule, values: string[]): object {
  const pairs = readPairs('--option', '<name=value>', values);
  if (pairs.size === 0) return {};
  if (!keeper) throw new UsageError('This game takes no --option: it exports no "options".');
  const options = nest([...pairs].map(([key, value]) => [key.split('.'), value]));
  const known = keeper.keys;
  const stray = known && Object.keys(options).find((key) => !known.includes(key));
  if (known && stray !== undefined) {
    const list = `The options are: ${known.join(', ')}.`;
    throw new UsageError(`${unknownName('option', stray, known)} ${list}`);
  }
  try {
    keeper.from(options);
  } catch (error) {
    throw new UsageError(`Bad --option: ${errorMessage(error)}`);
  }
  return options;
}

function nest(entries: [path: string[], value: string][]): object {
  const heads = new Set(entries.map(([[head]]) => head!));
  return Object.fromEntries(
    [...heads].map((head): [string, unknown] => {
      const own = entries.filter(([path]) => path[0] === head);
      const whole = own.find(([path]) => path.length === 1);
      if (whole && own.length > 1) {
        throw new UsageError(`--option ${head} is given both whole and in parts.`);
      }
      return [head, whole ? whole[1] : nest(own.map(([path, value]) => [path.slice(1), value]))];
    }),
  );
}

import type { RNG } from './rng';

const MAX_LENGTH = 200;
const MAX_DICE = 10_000;
const MAX_NUMBER = 1_000_000_000;

/** What `rollDice` gives. */
export interface DiceRoll {
  /** The dice and the constants, added up. */
  total: number;
  /** Each die's face, counted from 1, in the order written. */
  rolls: number[];
}

/** `count` dice, or the constant `count` where there are no `sides`. */
interface Term {
  sign: number;
  count: number;
  sides: number | undefined;
}

function parseDice(notation: string): Term[] {
  if (typeof notation !== 'string' || notation.length > MAX_LENGTH) {
    throw new RangeError(`Dice are a text of at most ${MAX_LENGTH} characters, such as "2d6+1"`);
  }
  const pattern = /\s*([+-]?)\s*(?:(\d*)d(\d+)|(\d+))\s*/iy;
  const terms: Term[] = [];
  let dice = 0;
  do {
    const at = pattern.lastIndex;
    const match = pattern.exec(notation);
    if (!match || (at > 0 && !match[1])) {
      throw new SyntaxError(`Bad dice "${notation}" at position ${at}: expected a form like 2d6+1`);
    }
    const count = Number(match[4] ?? (match[2] || 1));
    const sides = match[3] === undefined ? undefined : Number(match[3]);
    if (sides !== undefined) dice += count;
    if (dice > MAX_DICE || sides === 0 || (sides ?? count) > MAX_NUMBER) {
      throw new RangeError(
        `Bad dice "${notation}" at position ${at}: expected at most ${MAX_DICE} dice, ` +
          `with at least one side, and no number above ${MAX_NUMBER}`,
      );
    }
    terms.push({ sign: match[1] === '-' ? -1 : 1, count, sides });
  } while (pattern.lastIndex < notation.length);
  return terms;
}

/** Rolls dice such as `d20`, `2d6+1` or `d8 + 2d4 - 1`, with one `nextInt` for each die. */
export function rollDice(notation: string, rng: Pick<RNG, 'nextInt'>): DiceRoll {
  const rolls: number[] = [];
  let total = 0;
  for (const { sign, count, sides } of parseDice(notation)) {
    if (sides === undefined) {
      total += sign * count;
      continue;
    }
    for (let i = 0; i < count; i++) {
      const face = rng.nextInt(sides) + 1;
      rolls.push(face);
      total += sign * face;
    }
  }
  return { total, rolls };
}

import type { GameRecord } from '@boardgame-core/bots';

const MAX_CHOICES = 100_000;

/** How often each value came up. */
export type Histogram = Map<number, number>;

export interface SeatTally {
  wins: number;
  ties: number;
  /** A shared win counts as a fraction. */
  shares: number;
  scores: Histogram;
}

/**
 * Sums over the games in which a choice was made, of `n`, how often it was made, and `won`, how
 * many of those times were by a winner. The squares give an interval that counts games, not times.
 */
export interface ChoiceTally {
  games: number;
  n: number;
  won: number;
  nSquared: number;
  wonSquared: number;
  nTimesWon: number;
  bySeat: Map<string, number>;
}

/** What a series of games adds up to. It can be sent between threads. */
export interface Tally {
  games: number;
  moves: number;
  unfinished: number;
  /** Finished games with more than one winner. */
  shared: number;
  lengths: Histogram;
  seats: Map<string, SeatTally>;
  choices: Map<string, ChoiceTally>;
}

export function emptyTally(): Tally {
  return {
    games: 0,
    moves: 0,
    unfinished: 0,
    shared: 0,
    lengths: new Map(),
    seats: new Map(),
    choices: new Map(),
  };
}

export function countGame(tally: Tally, { inputs, outcome, winners }: GameRecord): void {
  tally.games++;
  tally.moves += inputs.length;
  if (!outcome) return void tally.unfinished++;
  if (winners.length > 1) tally.shared++;
  add(tally.lengths, inputs.length, 1);

  const shareOf = (seat: string): number => (winners.includes(seat) ? 1 / winners.length : 0);
  for (const [name, score] of Object.entries(outcome)) {
    const seat = seatIn(tally, name);
    if (winners.includes(name)) seat[winners.length > 1 ? 'ties' : 'wins']++;
    seat.shares += shareOf(name);
    add(seat.scores, score, 1);
  }

  const made = new Map<ChoiceTally, { n: number; won: number }>();
  for (const { player, text } of inputs) {
    if (player === null) continue;
    const choice = choiceIn(tally, text);
    const { n = 0, won = 0 } = made.get(choice) ?? {};
    made.set(choice, { n: n + 1, won: won + shareOf(player) });
    add(choice.bySeat, player, 1);
  }
  for (const [choice, { n, won }] of made) {
    choice.games++;
    choice.n += n;
    choice.won += won;
    choice.nSquared += n * n;
    choice.wonSquared += won * won;
    choice.nTimesWon += n * won;
  }
}

export function mergeTally(total: Tally, part: Tally): void {
  addFields(total, part);
  for (const [name, seat] of part.seats) addFields(seatIn(total, name), seat);
  for (const [text, choice] of part.choices) addFields(choiceIn(total, text), choice);
}

/** Adds each number, and each map of numbers, to its namesake. */
function addFields<T extends object>(total: T, part: T): void {
  const sums = total as Record<string, unknown>;
  for (const [field, value] of Object.entries(part)) {
    if (typeof value === 'number') sums[field] = (sums[field] as number) + value;
    else {
      for (const [key, count] of value as Map<unknown, unknown>) {
        if (typeof count === 'number') add(sums[field] as Map<unknown, number>, key, count);
      }
    }
  }
}

function add<Key>(counts: Map<Key, number>, key: Key, amount: number): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

function seatIn({ seats }: Tally, name: string): SeatTally {
  if (!seats.has(name)) seats.set(name, { wins: 0, ties: 0, shares: 0, scores: new Map() });
  return seats.get(name)!;
}

function choiceIn({ choices }: Tally, text: string): ChoiceTally {
  let choice = choices.get(text);
  if (choice) return choice;
  if (choices.size >= MAX_CHOICES) {
    throw new Error(`The games had over ${MAX_CHOICES} different inputs. Play fewer games.`);
  }
  choice = { games: 0, n: 0, won: 0, nSquared: 0, wonSquared: 0, nTimesWon: 0, bySeat: new Map() };
  choices.set(text, choice);
  return choice;
}

import { choiceRate, type Rate, type Spread, spreadOf, wilson } from './statistics';
import type { Tally } from './tally';

export const REPORT_TYPE = 'boardgame-core/playtest';

/** A choice that was made in fewer games than this is too uncertain to chart. */
const MIN_CHARTED_GAMES = 10;

export interface SeatReport {
  seat: string;
  bot: string;
  wins: number;
  ties: number;
  /** A shared win counts as a fraction. */
  winRate: Rate;
  score: Spread | null;
}

export interface ChoiceReport {
  choice: string;
  times: number;
  games: number;
  /** How often whoever made it went on to win. */
  winRate: Rate;
  /** How often those seats win anyway. */
  expected: number;
}

/** What was played, as asked for. */
export interface ReportHeader {
  game: string;
  seed: number | string;
  options: object;
}

/** What `--json` writes. It has no timings, so that one seed always gives one file. */
export interface Report extends ReportHeader {
  type: typeof REPORT_TYPE;
  format: 1;
  games: number;
  moves: number;
  unfinished: number;
  sharedWins: number;
  length: Spread | null;
  seats: SeatReport[];
  /** From the most to the least above its `expected`. */
  choices: ChoiceReport[];
}

export function buildReport(
  header: ReportHeader,
  tally: Tally,
  botAt: (seat: string) => string,
): Report {
  const { games, moves, unfinished } = tally;
  const finished = games - unfinished;
  const seats = [...tally.seats].map(([seat, { wins, ties, shares, scores }]) => {
    const winRate = wilson(Math.min(1, shares / finished), finished);
    return { seat, bot: botAt(seat), wins, ties, winRate, score: spreadOf(scores) };
  });
  const choices = [...tally.choices].map(([choice, counts]) => {
    let expected = 0;
    for (const { seat, winRate } of seats) {
      expected += (winRate.value * (counts.bySeat.get(seat) ?? 0)) / counts.n;
    }
    return { choice, times: counts.n, games: counts.games, winRate: choiceRate(counts), expected };
  });
  choices.sort((a, b) => lift(b) - lift(a) || (a.choice < b.choice ? -1 : 1));
  const length = spreadOf(tally.lengths);
  const totals = { games, moves, unfinished, sharedWins: tally.shared };
  return { type: REPORT_TYPE, format: 1, ...header, ...totals, length, seats, choices };
}

export function lift({ winRate, expected }: ChoiceReport): number {
  return winRate.value - expected;
}

/**
 * The choices worth showing, by command, the most used command first. Of a command with more than
 * `most`, those that stand out most surely are kept.
 */
export function notableChoices({ choices }: Report, most: number): [string, ChoiceReport[]][] {
  const margin = ({ winRate, expected }: ChoiceReport): number =>
    Math.max(winRate.low - expected, expected - winRate.high);
  const groups = new Map<string, ChoiceReport[]>();
  for (const row of choices) {
    if (row.games < MIN_CHARTED_GAMES) continue;
    const command = row.choice.split(' ')[0]!;
    if (!groups.get(command)?.push(row)) groups.set(command, [row]);
  }
  const uses = (rows: ChoiceReport[]): number => rows.reduce((sum, { times }) => sum + times, 0);
  return [...groups]
    .sort(([, a], [, b]) => uses(b) - uses(a))
    .map(([command, rows]) => {
      const kept = new Set([...rows].sort((a, b) => margin(b) - margin(a)).slice(0, most));
      return [command, rows.filter((row) => kept.has(row))];
    });
}

/** Which side of `mark` the whole interval lies on, if either. */
export function sideOf({ low, high }: Rate, mark: number): 'above' | 'below' | 'level' {
  return low > mark ? 'above' : high < mark ? 'below' : 'level';
}

/** The answer to "is it balanced?", in a sentence. */
export function verdict({ seats, sharedWins, games, unfinished }: Report): string {
  if (seats.length === 0) return 'No game came to an outcome.';
  if (sharedWins === games - unfinished || seats.length === 1) return 'No game had a loser.';
  const even = 1 / seats.length;
  const named = (side: string): string =>
    seats.flatMap(({ seat, winRate }) => (sideOf(winRate, even) === side ? seat : [])).join(', ');
  const findings = [
    named('above') && `${named('above')} won more than an even share`,
    named('below') && `${named('below')} won less than an even share`,
  ].filter(Boolean);
  const mixed = new Set(seats.map(({ bot }) => bot)).size > 1;
  const caveat = mixed ? ' The seats had different bots.' : '';
  if (findings.length > 0)
    return `Beyond what chance explains, ${findings.join(' and ')}.${caveat}`;
  return `No seat's wins differ from an even share by more than chance explains.${caveat}`;
}

export function percent(fraction: number): string {
  return `${(100 * fraction).toFixed(1)}%`;
}

export function points(fraction: number): string {
  const text = Math.abs(100 * fraction).toFixed(1);
  return text === '0.0' ? text : `${fraction > 0 ? '+' : '-'}${text}`;
}

export function amount(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: Math.abs(value) < 10 ? 2 : 1 });
}

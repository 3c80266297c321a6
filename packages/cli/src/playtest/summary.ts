import { counted, definitions } from '../output';
import { amount, lift, notableChoices, percent, points, type Report, verdict } from './report';

const CHOICES_SHOWN = 12;

/** The report in brief, for the terminal. */
export function summaryText(report: Report): string {
  const { game, games, seed, seats, length, unfinished, sharedWins } = report;
  const seatRows = seats.map(({ seat, bot, winRate, score }): [string, string] => [
    `${seat} (${bot})`,
    `${percent(winRate.value).padStart(6)}  (${percent(winRate.low)} to ${percent(winRate.high)})` +
      `  mean score ${amount(score?.mean ?? 0)}`,
  ]);
  const [[, mostUsed = []] = []] = notableChoices(report, CHOICES_SHOWN);
  const choiceRows = mostUsed.map((row): [string, string] => [
    row.choice,
    `${points(lift(row)).padStart(6)}  (${points(row.winRate.low - row.expected)} to ` +
      `${points(row.winRate.high - row.expected)})  ${counted(row.times, 'time')}`,
  ]);
  return [
    `${game}: ${counted(games, 'game')}, seed ${seed}`,
    seats.length > 0 && `Wins by seat, with 95% intervals:\n${definitions(seatRows)}`,
    verdict(report),
    length &&
      `Length: ${amount(length.mean)} moves on average, from ${length.min} to ${length.max}. ` +
        `Shared wins: ${sharedWins}.`,
    unfinished > 0 &&
      `${counted(unfinished, 'game')} had no outcome, and only finished ones count.`,
    choiceRows.length > 0 &&
      `Win rate after a choice, in points above that seat's usual:\n${definitions(choiceRows)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

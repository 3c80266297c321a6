import { counted } from '../output';
import { histograms, intervalChart } from './charts';
import { html, Markup } from './markup';
import {
  amount,
  lift,
  notableChoices,
  percent,
  points,
  type Report,
  REPORT_TYPE,
  verdict,
} from './report';

import type { Spread } from './statistics';

const COMMANDS_SHOWN = 12;
const CHOICES_SHOWN = 40;

const STYLE = new Markup(`
:root { color-scheme: light dark; --ink: #1f2430; --faint: #646c7d; --rule: #e1e4ea; --paper: #fff;
  --level: #8b93a3; --above: #1769c2; --below: #c4520f; }
@media (prefers-color-scheme: dark) { :root { --ink: #e7eaf0; --faint: #a0a8b8; --rule: #333947;
  --paper: #171a21; --above: #6db3ff; --below: #ff9d5c; } }
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper);
  max-width: 56rem; margin: 0 auto; padding: 2rem 1rem 4rem; }
h1 { font-size: 1.8rem; margin: 0; } h2 { font-size: 1.15rem; margin: 2.4rem 0 0.2rem; }
p { color: var(--faint); margin: 0.2rem 0 0.9rem; }
.verdict { color: var(--ink); font-size: 1.15rem; border-left: 4px solid var(--above); padding: 0.3rem 0.9rem; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; margin-bottom: 1.4rem; }
thead th:first-child { color: var(--ink); font-weight: 600; }
th, td { padding: 0 0.6rem; text-align: left; font-weight: 400; border-bottom: 1px solid var(--rule); }
tbody th { overflow-wrap: anywhere; }
thead th, .note, .axis, figcaption { color: var(--faint); font-size: 0.85rem; }
.figure { width: 3.6rem; } .note { width: 7.4rem; }
.plot { width: 44%; } .plot svg { display: block; width: 100%; height: 1.8rem; }
.figure, .note { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.axis { display: flex; justify-content: space-between; }
.mark { stroke: var(--faint); stroke-dasharray: 3 3; }
.level { --tone: var(--level); } .above { --tone: var(--above); } .below { --tone: var(--below); }
.interval { stroke: var(--tone); stroke-width: 2.5; stroke-linecap: round; } circle { fill: var(--tone); }
.above .figure, .below .figure { color: var(--tone); font-weight: 600; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr)); gap: 1.4rem; }
figure { margin: 0; } figcaption b { color: var(--ink); }
figure svg { display: block; width: 100%; height: 7rem; fill: var(--above); border-bottom: 1px solid var(--faint); }
@media (max-width: 34rem) { .note { display: none; } th, td { padding: 0 0.3rem; } }
`);

/** The report as one page that needs no script and no other file. */
export function reportPage(report: Report): string {
  const { game, games, seed, options, seats, length, unfinished } = report;
  const settings = Object.entries(options).map(
    ([name, value]) => ` · ${name}: ${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="generator" content="${REPORT_TYPE}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${game}: playtest report</title>
        <style>
          ${STYLE}
        </style>
      </head>
      <body>
        <h1>${game}</h1>
        <p>${amount(games)} games · ${amount(report.moves)} moves · seed ${seed}${settings}</p>
        <p class="verdict">${verdict(report)}</p>
        ${unfinished > 0 && html`<p>${counted(unfinished, 'game')} had no outcome, and only finished ones count below.</p>`}
        ${seats.length > 0 && seatSections(report)}
        ${
          length &&
          html`<h2>Game length</h2>
            ${lengthChart(length)}`
        }
        ${choiceSection(report)}
      </body>
    </html> `.text;
}

function lengthChart(length: Spread): Markup {
  if (length.min === length.max)
    return html`<p>Every game took ${counted(length.min, 'move')}.</p>`;
  return histograms([['Moves', length]]);
}

function seatSections({ seats, sharedWins }: Report): Markup {
  const rows = seats.map(({ seat, bot, winRate }) => ({
    label: `${seat} (${bot})`,
    rate: winRate,
    figure: percent(winRate.value),
    note: `${percent(winRate.low)} to ${percent(winRate.high)}`,
  }));
  return html`<h2>Wins by seat</h2>
    <p>
      The dashed line is an even share. A shared win is split among the winners, as in
      ${counted(sharedWins, 'game')}.
    </p>
    ${intervalChart(['Seat', 'Wins', '95% interval'], rows, 1 / seats.length, percent)}
    <h2>Scores</h2>
    ${histograms(seats.flatMap(({ seat, score }) => (score ? [[seat, score] as const] : [])))}`;
}

function choiceSection(report: Report): Markup | false {
  const groups = notableChoices(report, CHOICES_SHOWN).slice(0, COMMANDS_SHOWN);
  const charts = groups.map(([command, choices]) => {
    const rows = choices.map((row) => {
      const [low, high] = [row.winRate.low - row.expected, row.winRate.high - row.expected];
      const rate = { value: lift(row), low, high };
      return { label: row.choice, rate, figure: points(rate.value), note: amount(row.times) };
    });
    return intervalChart([command, 'Points', 'Times'], rows, 0, points);
  });
  const left = report.choices.length - groups.flatMap(([, choices]) => choices).length;
  return (
    charts.length > 0 &&
    html`<h2>Choices and winning</h2>
      <p>
        How much more often than usual a seat won after making a choice, in percentage points, with
        95% intervals. This shows what goes with winning, which need not be its cause, and one row
        in twenty stands out by chance.
        ${left > 0 && `${counted(left, 'rarer or plainer choice')} left out; the JSON report has them all.`}
      </p>
      ${charts}`
  );
}

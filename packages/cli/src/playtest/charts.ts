import { html, type Markup } from './markup';
import { amount, sideOf } from './report';
import type { Rate, Spread } from './statistics';

const MAX_BARS = 40;

export interface IntervalRow {
  label: string;
  rate: Rate;
  /** The figure and the small print beside the bar. */
  figure: string;
  note: string;
}

/** A table with a dot and whiskers in each row, against a line at `mark`. */
export function intervalChart(
  headings: readonly [string, string, string],
  rows: readonly IntervalRow[],
  mark: number,
  format: (value: number) => string,
): Markup {
  const reach = Math.max(...rows.flatMap(({ rate }) => [mark - rate.low, rate.high - mark]), 0.01);
  const x = (value: number): string => `${(50 + (48 * (value - mark)) / reach).toFixed(2)}%`;
  const body = rows.map(
    ({ label, rate, figure, note }) =>
      html`<tr class="${sideOf(rate, mark)}">
        <th scope="row">${label}</th>
        <td class="plot">
          <svg role="img" aria-label="${format(rate.low)} to ${format(rate.high)}">
            <title>${format(rate.low)} to ${format(rate.high)}</title>
            <line class="mark" x1="50%" x2="50%" y1="0" y2="100%" />
            <line class="interval" x1="${x(rate.low)}" x2="${x(rate.high)}" y1="50%" y2="50%" />
            <circle cx="${x(rate.value)}" cy="50%" r="5" />
          </svg>
        </td>
        <td class="figure">${figure}</td>
        <td class="note">${note}</td>
      </tr>`,
  );
  const ticks = [mark - reach, mark, mark + reach];
  return html`<table>
    <thead>
      <tr>
        <th>${headings[0]}</th>
        <th class="plot">
          <div class="axis">${ticks.map((tick) => html`<span>${format(tick)}</span>`)}</div>
        </th>
        <th class="figure">${headings[1]}</th>
        <th class="note">${headings[2]}</th>
      </tr>
    </thead>
    <tbody>
      ${body}
    </tbody>
  </table>`;
}

/** One histogram for each spread, all on the same axes so that they can be compared. */
export function histograms(spreads: readonly (readonly [title: string, spread: Spread])[]): Markup {
  const min = Math.min(...spreads.map(([, spread]) => spread.min));
  const max = Math.max(...spreads.map(([, spread]) => spread.max));
  const whole = spreads.every(([, { histogram }]) => histogram.every(([x]) => Number.isInteger(x)));
  // Bars of whole numbers must each cover as many values as the others.
  const width = whole ? Math.ceil((max - min + 1) / MAX_BARS) : (max - min) / (MAX_BARS - 1) || 1;
  const barOf = (value: number): number => Math.floor((value - min) / width + (whole ? 0 : 0.5));
  const binned = spreads.map(([, { histogram }]) => {
    const bars = Array.from({ length: barOf(max) + 1 }, () => 0);
    for (const [value, count] of histogram) bars[barOf(value)]! += count;
    return bars;
  });
  const tallest = Math.max(...binned.flat());

  const figures = spreads.map(([title, { mean, median }], index) => {
    const bars = binned[index]!.map((count, bar) => {
      const from = min + bar * width;
      const range = whole && width > 1 ? `${from} to ${from + width - 1}` : amount(from);
      const height = (100 * count) / tallest;
      return html`<rect
        x="${bar + 0.06}"
        width="0.88"
        y="${(100 - height).toFixed(2)}"
        height="${height.toFixed(2)}"
        ><title>${range}: ${count} games</title></rect
      >`;
    });
    const caption = `mean ${amount(mean)}, median ${amount(median)}`;
    return html`<figure>
      <figcaption><b>${title}</b> ${caption}</figcaption>
      <svg
        role="img"
        aria-label="${title}: ${caption}"
        viewBox="0 0 ${bars.length} 100"
        preserveAspectRatio="none"
      >
        ${bars}
      </svg>
      <div class="axis"><span>${amount(min)}</span><span>${amount(max)}</span></div>
    </figure>`;
  });
  return html`<div class="figures">${figures}</div>`;
}

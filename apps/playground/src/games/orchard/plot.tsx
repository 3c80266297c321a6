import { type Card, cards, crops, type View } from '@boardgame-core/orchard';
import { isBack, partsIn, type Region } from '@boardgame-core/regions';
import type { VNode } from 'preact';
import { Picture, Tree } from './art';
import { nameOf, signed } from './card';
import type { News } from './news';

/** The cards of a region that this view shows, in the order of the card table. */
export function facesIn(view: View, region: Region): Card[] {
  const faces = partsIn(region, view.parts).flatMap((part) => (isBack(part) ? [] : [part]));
  return cards.flatMap(({ id }) => faces.filter(({ kind }) => kind === id));
}

/** How much there is of each crop, then how many of each card that scores by itself. */
function tally(planted: Card[]): [name: string, amount: number][] {
  const amounts = new Map<string, number>(crops.map(({ id }) => [id, 0]));
  const add = (name: string, amount: number): unknown =>
    amounts.set(name, (amounts.get(name) ?? 0) + amount);
  for (const { kind, bears } of planted) {
    const row = cards.find(({ id }) => id === kind)!;
    for (const [crop, amount] of row.yield) add(crop, amount);
    if (bears) add(bears, 1);
    if (row.yield.length === 0) add(kind, 1);
  }
  return [...amounts];
}

interface PlotProps {
  view: View;
  player: string;
  isYou: boolean;
  choosing: boolean;
  news: News;
}

export function Plot({ view, player, isYou, choosing, news }: PlotProps): VNode {
  const { orchard, pick, score } = view.growers[player]!;
  const harvest = news.harvests[player];
  const picked = news.picks[player];
  const doing = choosing ? 'choosing…' : pick.childIds.length > 0 ? 'has picked' : '';
  return (
    <section
      class={`plot grower-${player}`}
      aria-label={`${nameOf(player)}’s orchard`}
      data-you={isYou}
    >
      <header>
        <Tree player={player} />
        <p>
          <b>{nameOf(player)}</b>
          <small>{view.winner === player ? 'winner' : isYou ? 'you' : doing}</small>
        </p>
      </header>
      <ul>
        {tally(facesIn(view, orchard)).map(([name, amount]) => {
          const earned = harvest?.earned[name];
          return (
            <li key={name} data-empty={amount === 0} aria-hidden={amount === 0} title={name}>
              {/* The key plays the animation again for each new amount. */}
              <span key={amount} role="img" aria-label={`${amount} ${name}`}>
                <Picture of={name} />
                {amount > 0 && <b>{amount}</b>}
              </span>
              {!!earned && <i>{signed(earned)}</i>}
            </li>
          );
        })}
      </ul>
      {picked && (
        <span key={view.turn} class={`latest card-${picked}`} title={`Last pick: ${picked}`}>
          <Picture of={picked} />
        </span>
      )}
      <p class="score">
        <b>{score}</b>
        <small>{harvest ? signed(harvest.points) : 'points'}</small>
      </p>
    </section>
  );
}

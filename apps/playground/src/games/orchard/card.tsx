import { cards, crops } from '@boardgame-core/orchard';
import type { VNode } from 'preact';
import { Picture } from './art';

const EFFECTS = {
  crow: 'A rival gives you a card',
  graft: '+1 to a crop you grow',
  market: 'Buy one of three new cards',
};
const RANKS = ['1st', '2nd', '3rd', '4th'];

export const nameOf = (player: string): string => `Player ${player.slice(1)}`;
export const signed = (points: number): string => (points < 0 ? `−${-points}` : `+${points}`);

/** All that a card says comes from the game's two tables, so retuning them redraws it. */
function wordingOf(kind: string): { note: string; scale: [step: string, points: number][] } {
  const { yield: borne, points, effect } = cards.find(({ id }) => id === kind)!;
  const crop = borne.length === 1 ? crops.find(({ id }) => id === borne[0]![0]) : undefined;
  const notes = [
    effect && EFFECTS[effect],
    !crop && borne.map(([name, amount]) => `${amount} ${name}`).join(' and '),
    crop && borne[0]![1] > 1 && `Counts as ${borne[0]![1]}`,
    crop?.harvest === 'game' && 'At game end',
    points !== 0 && `${signed(points)}\u00a0${Math.abs(points) === 1 ? 'point' : 'points'}`,
  ];
  const step = (index: number): string =>
    crop?.scoring === 'set' ? `×${index + 1}` : RANKS[index]!;
  return {
    note: notes.filter(Boolean).join('; '),
    scale: crop?.points.map((value, index) => [step(index), value]) ?? [],
  };
}

interface CardProps {
  kind: string;
  /** What pressing it does, such as `Pick`. Without it, the card is only shown. */
  action?: { verb: string; run: () => void };
  picked?: boolean;
}

export function Card({ kind, action, picked }: CardProps): VNode {
  const { note, scale } = wordingOf(kind);
  const pays = scale.map(([step, points]) => `${step} scores ${points}`);
  const description = [note, ...pays].filter(Boolean).join(', ');
  const shared = { class: `card card-${kind}`, 'aria-description': description };
  const face = (
    <>
      <b>{kind}</b>
      <Picture of={kind} />
      <span class="wording">
        {note && <small>{note}</small>}
        {scale.length > 0 && (
          <span class="scale">
            {scale.map(([step, points]) => (
              <span key={step}>
                <small>{step}</small>
                {points}
              </span>
            ))}
          </span>
        )}
      </span>
    </>
  );
  return action ? (
    <button type="button" {...shared} aria-label={`${action.verb} ${kind}`} onClick={action.run}>
      {face}
    </button>
  ) : (
    <div
      role="img"
      {...shared}
      aria-label={picked ? `${kind}, your pick` : kind}
      data-picked={picked}
    >
      {face}
    </div>
  );
}

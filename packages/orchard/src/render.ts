import { isBack, partsIn, type Region } from '@boardgame-core/regions';
import { amountOf } from './scoring';
import { type Card, ROUNDS, type View } from './state';
import { type CardRow, cards, type CropRow, crops } from './tables';

const EFFECT_TEXT = {
  crow: 'a rival of your choice gives you a card of theirs',
  graft: 'one more of a crop that you grow',
  market: 'cards are turned up, the next player spoils one, you buy one',
};

/** The orchards side by side, with how each crop scores, then the cards that the viewer may see. */
export function render(view: View): string {
  const faces = (region: Region): Card[] =>
    partsIn(region, view.parts).flatMap((part) => (isBack(part) ? [] : [part]));
  const growers = Object.entries(view.growers);
  const orchards = growers.map(([, { orchard }]) => faces(orchard));
  const row = (label: string, cells: (string | number)[], note = ''): string =>
    `${label.padEnd(8)}${cells.map((cell) => `${cell}`.padStart(4)).join('')}   ${note}`.trimEnd();
  const list = (title: string, held: Card[]): string[] =>
    held.length === 0 ? [] : ['', `${title}:`, ...cards.flatMap((kind) => cardLine(kind, held))];

  return [
    `Round ${view.round} of ${ROUNDS}`,
    row('', Object.keys(view.growers)),
    ...crops.map((crop) =>
      row(
        crop.id,
        orchards.map((orchard) => amountOf(orchard, crop.id) || '.'),
        cropText(crop),
      ),
    ),
    ...cards
      .filter(({ points }) => points !== 0)
      .map(({ id, points }) =>
        row(
          id,
          orchards.map((orchard) => countOf(id, orchard) || '.'),
          `${signed(points)} each`,
        ),
      ),
    row(
      'score',
      growers.map(([, { score }]) => score),
    ),
    ...list('Market', faces(view.market)),
    ...growers.flatMap(([player, { hand, pick }]) => [
      ...list(`${player} has picked`, faces(pick)),
      ...list(`${player}'s hand`, faces(hand)),
    ]),
  ].join('\n');
}

function cropText({ scoring, points, harvest }: CropRow): string {
  const pays = `${scoring === 'set' ? 'by count' : 'by rank'}: ${points.join(', ')}`;
  return harvest === 'game' ? `${pays}; kept until the game ends` : pays;
}

function cardLine({ id, yield: borne, points, effect }: CardRow, held: Card[]): string[] {
  const count = countOf(id, held);
  if (count === 0) return [];
  const text = [
    ...borne.map(([crop, amount]) => `${amount} ${crop}`),
    ...(effect ? [EFFECT_TEXT[effect]] : []),
    ...(points === 0 ? [] : [`scores ${signed(points)}`]),
  ];
  return [`  ${(count > 1 ? `${id} x${count}` : id).padEnd(13)}${text.join(', ')}`];
}

function countOf(kind: string, held: Card[]): number {
  return held.filter((card) => card.kind === kind).length;
}

function signed(points: number): string {
  return points > 0 ? `+${points}` : `${points}`;
}

import type { Seat } from '@boardgame-core/game-host';
import type { VNode } from 'preact';
import { controlsOf } from '../play/controls';
import { useSelect } from '../use-select';
import { faceOf } from './face';
import { type AnyPart, partOf, type Scene, sceneOf } from './layout';

interface PieceProps {
  seat: Seat;
  id: string;
  /** On a grid: the position's indexes and first values, as `rowIndex,rowMin,columnIndex,columnMin`. */
  grid?: string;
}

function pieceOf(scene: Scene, id: string, onGrid: boolean): [AnyPart, number] | null {
  const part = partOf(scene, id);
  if (!part) return null;
  // In a hand, the order shows the position: closing a gap changes no card.
  if (!onGrid) return [{ ...part, position: [] }, 0];
  return [part, scene.regions.get(part.regionId)?.covered?.[part.position.join()]?.length ?? 0];
}

/** One part: a token on a grid, a card elsewhere. It is a button while a legal move names it. */
export function Piece({ seat, id, grid }: PieceProps): VNode | null {
  const controls = controlsOf(seat);
  const piece = useSelect(sceneOf(seat), (scene) => pieceOf(scene, id, !!grid), `${!grid}${id}`);
  const playable = useSelect(controls.byWord, (byWord) => byWord.has(id), id);
  if (!piece) return null;

  const [part, beneath] = piece;
  const { title, fields, tint, ink } = faceOf(part);
  const label = [
    part.isBack ? `Face down ${title}`.trim() : title,
    ...fields.map((field) => field.join(' ')),
    ...(grid ? [`at ${part.position.join(' ')}`] : []),
    ...(beneath > 0 ? [`on ${beneath} more`] : []),
  ].join(', ');
  const [row = 0, rowMin = 0, column = 0, columnMin = 0] = grid?.split(',').map(Number) ?? [];
  const line = (index: number, min: number): number => (part.position[index] ?? min) - min + 2;
  const place = grid && { gridArea: `${line(row, rowMin)} / ${line(column, columnMin)}` };
  const shared = {
    class: `${grid ? 'bgt-token' : 'bgt-card'}${part.isBack ? ' bgt-back' : ''}`,
    style: { '--tint': tint, '--ink': ink, ...place },
    title: part.isBack ? label : `${label} (${id})`,
    'aria-label': label,
    'data-part': id,
  };
  const content = grid ? (
    <>
      <b data-short={title.length < 3}>{title}</b>
      {beneath > 0 && <i>{beneath + 1}</i>}
    </>
  ) : (
    <>
      {title && <b>{title}</b>}
      {fields.map(([name, text]) => (
        <span key={name}>
          <small>{name}</small> {text}
        </span>
      ))}
      {!part.isBack && title !== id && <code>{id}</code>}
    </>
  );
  const choose = (): void => controls.choose(controls.byWord.peek().get(id) ?? []);
  return playable ? (
    <button type="button" {...shared} onClick={choose}>
      {content}
    </button>
  ) : (
    <div role="img" {...shared}>
      {content}
    </div>
  );
}

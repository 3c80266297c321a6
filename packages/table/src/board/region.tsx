import type { Seat } from '@boardgame-core/game-host';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useSelect } from '../use-select';
import { Grid } from './grid';
import { layoutOf, sceneOf } from './layout';
import { Piece } from './piece';

const MAX_SPREAD = 500;

export function RegionPanel({ seat, id }: { seat: Seat; id: string }): VNode | null {
  const layout = useSelect(sceneOf(seat), (scene) => layoutOf(scene, id), id);
  const spread = useSignal(false);
  if (!layout) return null;

  const name = id || 'In no region';
  const stacked = layout.kind === 'stack' && (layout.hidden || !spread.value);
  const ids = layout.ids.slice(stacked ? -1 : -MAX_SPREAD);
  return (
    <section class={`bgt-region bgt-region-${layout.kind}`} aria-label={name}>
      <p class="bgt-heading">
        {name} <span class="bgt-count">{layout.count}</span>
        {layout.kind === 'stack' && !layout.hidden && (
          <button type="button" class="bgt-link" onClick={() => (spread.value = !spread.value)}>
            {spread.value ? 'Stack' : 'Spread'}
          </button>
        )}
      </p>
      {layout.kind === 'grid' ? (
        <Grid seat={seat} ids={layout.ids} rows={layout.rows} columns={layout.columns} />
      ) : (
        <div class={stacked ? 'bgt-stack' : layout.hidden ? 'bgt-fan' : 'bgt-row'}>
          {ids.map((part) => (
            <Piece key={part} seat={seat} id={part} />
          ))}
          {ids.length === 0 && <div class="bgt-empty">empty</div>}
        </div>
      )}
    </section>
  );
}

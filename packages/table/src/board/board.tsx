import type { VNode } from 'preact';
import { DataTree } from '../data-tree';
import { Frame } from '../style/frame';
import type { SeatProps } from '../table';
import { useSelect } from '../use-select';
import { restOf, sceneOf } from './layout';
import { RegionPanel } from './region';

/** The seat's view: the regions found in it, else the game's `render` text, else the data. */
export function Board({ seat }: SeatProps): VNode {
  const ids = useSelect(sceneOf(seat), (scene) => [...scene.regions.keys()]);
  return (
    <Frame name="board">
      {ids.length === 0 ? (
        <Plain seat={seat} />
      ) : (
        <>
          <div class="bgt-felt">
            {ids.map((id) => (
              <RegionPanel key={id} seat={seat} id={id} />
            ))}
          </div>
          <Rest seat={seat} />
          <AsText seat={seat} />
        </>
      )}
    </Frame>
  );
}

function Plain({ seat }: SeatProps): VNode {
  const text = seat.text?.value ?? null;
  if (text !== null) return <pre class="bgt-text">{text}</pre>;
  return (
    <div class="bgt-data">
      <DataTree value={seat.view.value} open={2} />
    </div>
  );
}

/** The game's own drawing often explains what its parts' fields do not. */
function AsText({ seat }: SeatProps): VNode | null {
  const text = seat.text?.value ?? null;
  if (text === null) return null;
  return (
    <details>
      <summary class="bgt-dim">As text</summary>
      <pre class="bgt-text">{text}</pre>
    </details>
  );
}

function Rest({ seat }: SeatProps): VNode | null {
  const rest = useSelect(sceneOf(seat), ({ regions }) =>
    restOf(seat.view.value, new Set(regions.values())),
  );
  if (rest === undefined) return null;
  return (
    <div class="bgt-data bgt-rest">
      <DataTree value={rest} open={1} />
    </div>
  );
}

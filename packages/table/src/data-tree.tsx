import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';

const PAGE = 100;
const MAX_INLINE = 48;

interface TreeProps {
  value: unknown;
  /** How many levels start unfolded. */
  open?: number;
}

/** JSON as a tree that draws only what is unfolded. */
export function DataTree({ value, open = 0 }: TreeProps): VNode {
  const shown = useSignal(PAGE);
  if (typeof value !== 'object' || value === null) return <Leaf value={value} />;
  const entries: [string, unknown][] = Object.entries(value);
  return (
    <ul class="bgt-tree">
      {entries.slice(0, shown.value).map(([name, item]) => (
        <Branch key={name} name={name} value={item} open={open} />
      ))}
      {entries.length > shown.value && (
        <li>
          <button type="button" class="bgt-link" onClick={() => (shown.value += PAGE)}>
            {entries.length - shown.value} more…
          </button>
        </li>
      )}
    </ul>
  );
}

function Leaf({ value }: { value: unknown }): VNode {
  // Indented JSON, put back on one line, has spaces where a reader wants them.
  const text = JSON.stringify(value, null, 1)?.replace(/\n\s*/g, ' ');
  return <span class={`bgt-${typeof value}`}>{text}</span>;
}

function fitsOnALine(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  const items = Object.values(value);
  return (
    items.length <= 12 &&
    items.every((item) => typeof item !== 'object' || item === null) &&
    JSON.stringify(value).length <= MAX_INLINE
  );
}

function Branch({ name, value, open = 0 }: TreeProps & { name: string }): VNode {
  const unfolded = useSignal(open > 0);
  const label = <span class="bgt-key">{name}</span>;
  if (fitsOnALine(value)) {
    return (
      <li>
        {label} <Leaf value={value} />
      </li>
    );
  }
  const size = Object.keys(value as object).length;
  return (
    <li>
      <details open={unfolded.value} onToggle={(e) => (unfolded.value = e.currentTarget.open)}>
        <summary>
          {label} <span class="bgt-dim">{Array.isArray(value) ? `[${size}]` : `{${size}}`}</span>
        </summary>
        {unfolded.value && <DataTree value={value} open={open - 1} />}
      </details>
    </li>
  );
}

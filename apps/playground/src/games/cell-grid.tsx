import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';

const STEPS: Record<string, [number, number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export interface CellInfo {
  /** What is there, for screen readers. */
  holds: string;
  content?: ComponentChildren;
  /** Absent if the cell cannot be played. */
  onPlay?: () => void;
}

interface CellGridProps {
  size: number;
  cell: (row: number, col: number) => CellInfo;
}

/** A square of buttons that is one stop for the Tab key. The arrow keys move within it. */
export function CellGrid({ size, cell }: CellGridProps): VNode {
  const current = useSignal(0);
  const lines = Array.from({ length: size }, (_, line) => line);

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    const clamp = (line: number): number => Math.max(0, Math.min(size - 1, line));
    const row = clamp(Math.floor(current.value / size) + step[0]);
    const col = clamp((current.value % size) + step[1]);
    (event.currentTarget as HTMLElement).querySelectorAll('button')[row * size + col]?.focus();
  }

  return (
    <div
      class="cells"
      role="grid"
      aria-label="Board"
      style={{ '--size': size }}
      onKeyDown={onKeyDown}
    >
      {lines.map((row) => (
        <div key={row} role="row">
          {lines.map((col) => {
            const { holds, content, onPlay } = cell(row, col);
            return (
              <div key={col} role="gridcell">
                <button
                  type="button"
                  aria-label={`Row ${row + 1}, column ${col + 1}: ${holds}`}
                  aria-disabled={!onPlay}
                  tabIndex={row * size + col === current.value ? 0 : -1}
                  onFocus={() => (current.value = row * size + col)}
                  onClick={onPlay}
                >
                  {content}
                </button>
              </div>
            );
          })}
        </div>
      ))}
    </div>
  );
}

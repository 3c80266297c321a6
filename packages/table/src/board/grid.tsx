import type { Seat } from '@boardgame-core/game-host';
import { computed, type ReadonlySignal } from '@boardgame-core/state';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { controlsOf } from '../play/controls';
import { groupBy, type Move } from '../play/move';
import { useSelect } from '../use-select';
import type { Span } from './layout';
import { Piece } from './piece';

interface GridProps {
  seat: Seat;
  ids: string[];
  rows: Span;
  columns: Span;
}

const valuesOf = ({ min, size }: Span): number[] => Array.from({ length: size }, (_, i) => min + i);

/** The cell that a move names, by parameters that are called what the axes are called. */
function cellOf({ names, words }: Move, spans: Span[]): string[] {
  const values = spans.map(({ name, index }) => (index < 0 ? '0' : words[names.indexOf(name)]));
  return values.includes(undefined) ? [] : [values.join()];
}

export function Grid({ seat, ids, rows, columns }: GridProps): VNode {
  const grid = [rows.index, rows.min, columns.index, columns.min].join();
  const cells = useMemo(() => {
    const { moves } = controlsOf(seat);
    const byCell = computed(() => groupBy(moves.value, (move) => cellOf(move, [rows, columns])));
    return valuesOf(rows).flatMap((row, y) =>
      valuesOf(columns).map((column, x) => (
        <Cell
          key={`${row},${column}`}
          seat={seat}
          byCell={byCell}
          cell={`${row},${column}`}
          label={`${rows.index < 0 ? '' : `${rows.name} ${row}, `}${columns.name} ${column}`}
          area={`${y + 2} / ${x + 2}`}
        />
      )),
    );
  }, [seat, JSON.stringify([rows, columns])]);

  const ruler = (span: Span, area: (line: number) => string): VNode[] =>
    valuesOf(span).map((value, index) => (
      <span key={value} class="bgt-ruler" aria-hidden="true" style={{ gridArea: area(index + 2) }}>
        {span.index >= 0 && value}
      </span>
    ));
  return (
    <div class="bgt-scroll">
      <div class="bgt-grid" style={{ '--columns': columns.size }}>
        {ruler(columns, (line) => `1 / ${line}`)}
        {ruler(rows, (line) => `${line} / 1`)}
        {cells}
        {ids.map((id) => (
          <Piece key={id} seat={seat} id={id} grid={grid} />
        ))}
      </div>
    </div>
  );
}

interface CellProps {
  seat: Seat;
  byCell: ReadonlySignal<Map<string, Move[]>>;
  cell: string;
  label: string;
  area: string;
}

function Cell({ seat, byCell, cell, label, area }: CellProps): VNode {
  const playable = useSelect(byCell, (moves) => moves.has(cell), cell);
  if (!playable) return <div class="bgt-cell" style={{ gridArea: area }} />;
  return (
    <button
      type="button"
      class="bgt-cell"
      style={{ gridArea: area }}
      aria-label={label}
      // The keyboard has the buttons under "Moves", and is spared a stop at every cell.
      tabIndex={-1}
      onClick={() => controlsOf(seat).choose(byCell.peek().get(cell) ?? [])}
    />
  );
}

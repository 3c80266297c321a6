import type { Kind, Piece, Player, State } from '@boardgame-core/boop';
import { findLines, partAt, partsIn } from '@boardgame-core/regions';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { type CellInfo, CellGrid } from '../cell-grid';
import type { BoardProps } from '../game';
import { useScene } from './animation';
import { Cat } from './cat';

const KINDS: Kind[] = ['kitten', 'cat'];

export const nameOf = (player: string): string => (player === 'white' ? 'White' : 'Black');

const place = ([row, col]: number[]): Record<string, number> => ({ '--row': row!, '--col': col! });

/** The cells of a move such as `graduate white [[0;0];[1;0];[2;0]]`. */
function cellsOf(move: string): number[][] {
  return [...move.matchAll(/(\d); ?(\d)/g)].map(([, row, col]) => [Number(row), Number(col)]);
}

/** The cells of the three cats in a line, or the eight on the board, that have won. */
function winningCells({ board, parts, winner }: State): number[][] {
  const isWinner = ({ owner, kind }: Piece): boolean => owner === winner && kind === 'cat';
  const cats = findLines(board, parts, 3, isWinner)[0] ?? partsIn(board, parts).filter(isWinner);
  return cats.map(({ position }) => position);
}

const reveal = (element: Element | null): void => element?.scrollIntoView({ block: 'nearest' });

export function Board({ seat, play }: BoardProps<State>): VNode {
  const { sprites, state, last, moving } = useScene(seat);
  const preferred = useSignal<Record<string, Kind>>({});
  const pointed = useSignal<string | null>(null);
  const caughtUp = !moving && state === seat.view.value;
  const moves = caughtUp ? (seat.prompt.value?.moves ?? []) : [];
  const options = moves.filter((move) => move.startsWith('graduate'));
  const kinds = KINDS.filter((kind) => moves.some((move) => move.endsWith(` ${kind}`)));
  const kind = kinds.find((one) => one === preferred.value[seat.player!]) ?? kinds[0];
  const lit = [
    ...options.filter((move) => move === pointed.value).flatMap(cellsOf),
    ...winningCells(state),
  ];
  const mat = useRef<HTMLDivElement>(null);

  function graduate(move: string): void {
    // The pressed button is about to go, so the keyboard returns to the board.
    mat.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
    play(move);
  }

  function cell(row: number, col: number): CellInfo {
    const piece = partAt(state.board, state.parts, [row, col]);
    const holds = piece ? `${piece.owner} ${piece.kind}` : 'empty';
    const move = `play ${seat.player} ${row} ${col} ${kind}`;
    if (kind && moves.includes(move)) {
      return {
        holds,
        content: <Cat owner={seat.player!} kind={kind} ghost />,
        onPlay: () => play(move),
      };
    }
    // A piece that is in only one of the options stands for it.
    const [only, other] = options.filter((one) =>
      cellsOf(one).some(([r, c]) => r === row && c === col),
    );
    return { holds, onPlay: only && !other ? () => play(only) : undefined };
  }

  const tray = (player: Player): VNode => (
    <Tray
      state={state}
      player={player}
      chosen={player === seat.player ? kind : undefined}
      onChoose={(one) => (preferred.value = { ...preferred.value, [player]: one })}
    />
  );
  return (
    <div class="boop">
      {tray('white')}
      <div class="mat" ref={mat}>
        <CellGrid size={6} cell={cell} />
        <div class="sprites" aria-hidden="true">
          {last && <div key="last" class="last" style={place(last)} />}
          {lit.map((at) => (
            <div key={at.join()} class="lit" style={place(at)} />
          ))}
          {/* In a fixed order: an element that is moved in the document loses its transition. */}
          {sprites
            .toSorted((a, b) => (a.id < b.id ? -1 : 1))
            .map(({ id, owner, kind, at, motion }) => (
              <div key={id} class="sprite" data-motion={motion} style={place(at)}>
                <Cat owner={owner} kind={kind} />
              </div>
            ))}
        </div>
      </div>
      {tray('black')}
      {options.length > 0 && (
        <div class="graduation" role="group" aria-label="Graduation" ref={reveal}>
          <p role="alert">Choose which pieces graduate</p>
          {options.map((move) => (
            <Option key={move} move={move} play={graduate} onPoint={() => (pointed.value = move)} />
          ))}
        </div>
      )}
    </div>
  );
}

interface OptionProps {
  move: string;
  play: (move: string) => void;
  onPoint: () => void;
}

function Option({ move, play, onPoint }: OptionProps): VNode {
  const cells = cellsOf(move);
  const named = cells.map(([row, col]) => `row ${row! + 1} column ${col! + 1}`).join(', ');
  return (
    <button
      type="button"
      aria-label={`Graduate ${named}`}
      onPointerEnter={onPoint}
      onFocus={onPoint}
      onClick={() => play(move)}
    >
      <svg viewBox="-0.7 -0.7 6.4 6.4" aria-hidden="true">
        {Array.from({ length: 36 }, (_, at) => (
          <circle cx={at % 6} cy={Math.floor(at / 6)} r="0.13" />
        ))}
        {cells.map(([row, col]) => (
          <circle class="on" cx={col} cy={row} r="0.48" />
        ))}
      </svg>
    </button>
  );
}

interface TrayProps {
  state: State;
  player: Player;
  /** The kind that would be placed; absent unless this player is placing one. */
  chosen?: Kind;
  onChoose: (kind: Kind) => void;
}

function Tray({ state, player, chosen, onChoose }: TrayProps): VNode {
  const spare = partsIn(state.supply[player], state.parts);
  return (
    <div
      class={`tray tray-${player}`}
      role="group"
      aria-label={`${nameOf(player)}’s supply`}
      data-active={(state.winner ?? state.currentPlayer) === player}
    >
      <b>{nameOf(player)}</b>
      {KINDS.map((kind) => {
        const count = spare.filter((piece) => piece.kind === kind).length;
        const usable = chosen !== undefined && count > 0;
        return (
          <button
            key={kind}
            type="button"
            aria-pressed={chosen === kind}
            aria-disabled={!usable}
            data-empty={count === 0}
            tabIndex={usable ? 0 : -1}
            onClick={() => usable && onChoose(kind)}
          >
            <Cat owner={player} kind={kind} />
            <span>
              <b>{count}</b> {count === 1 ? kind : `${kind}s`}
            </span>
          </button>
        );
      })}
    </div>
  );
}

/** @jsxImportSource react */
import type { Seat } from '@boardgame-core/game-host';
import type { ReadonlySignal } from '@boardgame-core/state';
import type { State } from '@boardgame-core/tic-tac-toe';
import { useCallback, useState, useSyncExternalStore } from 'react';

function useValue<T>(signal: ReadonlySignal<T>): T {
  const subscribe = useCallback((notify: () => void) => signal.subscribe(notify), [signal]);
  return useSyncExternalStore(subscribe, () => signal.peek());
}

export function Game({ seat }: { seat: Seat<State> }) {
  const { board, parts } = useValue(seat.view);
  const [refusal, setRefusal] = useState<string | null>(null);
  const play = (row: number, col: number) =>
    void seat.submit(`play ${seat.player} ${row} ${col}`).then(setRefusal);
  return (
    <div>
      {[0, 1, 2].map((row) => (
        <div key={row}>
          {[0, 1, 2].map((col) => (
            <button key={col} onClick={() => play(row, col)}>
              {parts[board.partMap[`${row},${col}`] ?? '']?.player ?? '·'}
            </button>
          ))}
        </div>
      ))}
      <p role="alert">{refusal}</p>
    </div>
  );
}

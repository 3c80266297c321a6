import '@preact/signals'; // makes a component follow the signals that it reads
import type { Seat } from '@boardgame-core/game-host';

export function Game({ seat }: { seat: Seat }) {
  return (
    <div>
      <pre>{seat.text?.value}</pre>
      {seat.prompt.value?.moves.map((move) => (
        <button key={move} onClick={() => void seat.submit(move)}>
          {move}
        </button>
      ))}
    </div>
  );
}

import type { ComponentChildren, VNode } from 'preact';
import type { Game } from '../games/game';

interface SeatRowProps {
  game: Game;
  player: string;
  children: ComponentChildren;
}

export function SeatRow({ game, player, children }: SeatRowProps): VNode {
  return (
    <label class="seat">
      <span class="badge" aria-hidden="true">
        <game.Badge player={player} />
      </span>
      <b>{game.nameOf(player)}</b>
      {children}
    </label>
  );
}

interface CountProps {
  game: Game;
  count: number;
  /** Gives `false` to turn the change down. */
  onChange: (count: number) => boolean;
}

export function PlayerCount({ game, count, onChange }: CountProps): VNode | null {
  if (!game.playerCounts) return null;
  return (
    <label class="seat">
      New match for
      <select
        value={count}
        onChange={({ currentTarget: select }) => {
          if (!onChange(Number(select.value))) select.value = String(count);
        }}
      >
        {game.playerCounts.map((one) => (
          <option key={one} value={one}>
            {one} players
          </option>
        ))}
      </select>
    </label>
  );
}

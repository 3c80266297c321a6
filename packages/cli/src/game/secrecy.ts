import { createGameHost, type GameModule } from '@boardgame-core/game-host';
import { findRegions } from '@boardgame-core/regions';

/** Where a game's first regions ask for a secrecy that they will not get. The host knows no regions. */
export function secrecyWarnings(game: GameModule, options?: object): string[] {
  const state = createGameHost(game, { options }).state.value;
  const players = game.players?.(state);
  const hidden = findRegions(state).filter(
    ({ visibleTo = 'everyone' }) => visibleTo !== 'everyone',
  );
  if (hidden[0] && !game.view) {
    return [
      `The region "${hidden[0].id}" has visibleTo, but the game exports no view, so every seat sees every part. Export hideUnseen as its view.`,
    ];
  }
  return hidden.flatMap(({ id, visibleTo }) =>
    (typeof visibleTo === 'object' ? visibleTo : [])
      .filter((player) => players && !players.includes(player))
      .map(
        (player) =>
          `The region "${id}" is visible to "${player}", who is not one of players(state).`,
      ),
  );
}

import type { GameEvent, GameModule, Outcome } from '@boardgame-core/game-host';
import { outline } from './outline';

/** A view as the game draws it, or in outline if the game has no `render`. */
export function boardText(game: GameModule, view: unknown): string {
  return game.render ? String(game.render(view)) : outline(view);
}

/** An event on one line, such as `* place player=white to=[2,4]`. */
export function eventText({ type, data }: GameEvent): string {
  const shown = (value: unknown): string =>
    typeof value === 'string' ? value : JSON.stringify(value);
  if (data === undefined) return `* ${type}`;
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    return `* ${type} ${shown(data)}`;
  }
  const fields = Object.entries(data).map(([key, value]) => `${key}=${shown(value)}`);
  return ['*', type, ...fields].join(' ');
}

/** Who won, and the scores. */
export function endingText(outcome: Outcome | null): string {
  const scores = Object.entries(outcome ?? {});
  if (scores.length === 0) return 'Game over.';
  const list = `Scores: ${scores.map(([player, score]) => `${player} ${score}`).join(', ')}.`;
  if (scores.length === 1) return `Game over. ${list}`;
  const best = Math.max(...scores.map(([, score]) => score));
  const winners = scores.filter(([, score]) => score === best).map(([player]) => player);
  if (winners.length === scores.length) return `Game over: a draw. ${list}`;
  const verb = winners.length === 1 ? 'wins' : 'share the win';
  return `Game over: ${winners.join(' and ')} ${verb}. ${list}`;
}

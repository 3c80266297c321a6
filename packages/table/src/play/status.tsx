import type { Outcome, Seat } from '@boardgame-core/game-host';
import type { VNode } from 'preact';
import { Frame } from '../style/frame';
import type { SeatProps } from '../table';
import { controlsOf } from './controls';

const list = (names: readonly string[]): string => new Intl.ListFormat('en').format(names);

function resultOf(outcome: Outcome): string {
  const players = Object.keys(outcome);
  const best = Math.max(...Object.values(outcome));
  const winners = players.filter((player) => outcome[player] === best);
  if (players.length < 2) return 'Game over';
  if (winners.length === players.length) return 'Game over: a draw';
  return `Game over: ${list(winners)} ${winners.length > 1 ? 'share the win' : 'wins'}`;
}

function headline({ player, outcome, prompt, waitingOn }: Seat): string {
  if (outcome.value) return resultOf(outcome.value);
  if (prompt.value) return `Your turn, ${player}`;
  return waitingOn.value.length > 0
    ? `Waiting for ${list(waitingOn.value)}`
    : 'No move is asked for';
}

/** Whose turn it is, the result, and why a move was refused. Screen readers announce each. */
export function Status({ seat }: SeatProps): VNode {
  const refusal = controlsOf(seat).refusal.value;
  const scores = Object.entries(seat.outcome.value ?? {}).sort(([, a], [, b]) => b - a);
  return (
    <Frame name="status">
      <div class="bgt-headline" data-active={seat.prompt.value !== null}>
        <p role="status">{headline(seat)}</p>
        {scores.length > 0 && (
          <ul aria-label="Scores">
            {scores.map(([player, score]) => (
              <li key={player}>
                {player} <b>{score}</b>
              </li>
            ))}
          </ul>
        )}
      </div>
      <div role="alert">
        {refusal && (
          <p key={refusal.count} class="bgt-fault">
            {refusal.message}
          </p>
        )}
      </div>
    </Frame>
  );
}

import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Frame } from '../style/frame';
import type { SeatProps } from '../table';
import { controlsOf } from './controls';
import { firstFork, type Move } from './move';

/** Up to this many moves are all shown at once. */
const FEW = 12;
const MAX_BUTTONS = 200;

/** The legal moves as buttons. Where there are many, the player picks one parameter at a time. */
export function Moves({ seat }: SeatProps): VNode {
  const controls = controlsOf(seat);
  const group = useRef<HTMLDivElement>(null);
  const moves = controls.moves.value;
  const fork = moves.length > FEW ? firstFork(moves) : null;
  const choices =
    fork && fork.branches.length > 1
      ? fork.branches
      : moves.map((move): [string, Move[]] => [move.text, [move]]);
  const narrowing = fork && choices.length < moves.length;
  // The pressed button is about to go, and would drop the keyboard at the top of the page.
  const keepingFocus = (action: () => void) => (): void => {
    group.current?.focus({ preventScroll: true });
    action();
  };

  return (
    <Frame name="moves">
      <div role="group" aria-label="Moves" tabIndex={-1} ref={group}>
        <p class="bgt-heading" aria-live="polite">
          {narrowing ? `Choose ${fork.name}` : moves.length > 0 && 'Moves'}
          {narrowing && fork.shared.length > 0 && <code> {fork.shared.join(' ')} …</code>}
        </p>
        <div class="bgt-buttons">
          {choices.slice(0, MAX_BUTTONS).map(([word, chosen]) => (
            <button
              key={word}
              type="button"
              class={chosen.length === 1 ? 'bgt-move' : 'bgt-button'}
              onClick={keepingFocus(() => controls.choose(chosen))}
            >
              {chosen.length === 1 ? chosen[0]!.text : word}
            </button>
          ))}
          {controls.narrowed.value && (
            <button type="button" class="bgt-link" onClick={keepingFocus(controls.back)}>
              Back
            </button>
          )}
        </div>
        {choices.length > MAX_BUTTONS && (
          <p class="bgt-dim">{choices.length - MAX_BUTTONS} more: type them as a command.</p>
        )}
      </div>
    </Frame>
  );
}

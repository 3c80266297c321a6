import type { GameHost, LoggedInput } from '@boardgame-core/game-host';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { messageOf } from '../message';

/** How many inputs are listed on each side of the present one. */
const WINDOW = 100;

export function Log({ host }: { host: GameHost }): VNode {
  const count = host.inputCount.value;
  const total = count + host.redoCount.value;
  const list = useRef<HTMLOListElement>(null);
  const fault = useSignal<string | null>(null);
  // A host lists only the inputs behind it, so those ahead are remembered from before the step back.
  const memory = useMemo(() => ({ inputs: [] as LoggedInput[], journey: 0 }), [host]);
  memory.inputs = [...host.inputs(), ...memory.inputs.slice(count, total)];

  useLayoutEffect(() => {
    const row = list.current?.querySelector<HTMLElement>('[aria-current=step]');
    if (row) list.current!.scrollTop = row.offsetTop - list.current!.clientHeight / 2;
  }, [host, count]);

  async function goTo(target: number): Promise<void> {
    const journey = ++memory.journey;
    fault.value = null;
    try {
      while (journey === memory.journey && host.inputCount.peek() !== target) {
        if (!(await (host.inputCount.peek() > target ? host.undo() : host.redo()))) break;
      }
    } catch (error) {
      fault.value = messageOf(error);
    }
  }

  const step = (label: string, target: number): VNode => (
    <button
      type="button"
      class="bgt-button"
      // Not `disabled`, which would drop the keyboard's focus at either end of the log.
      aria-disabled={target === count || target < 0 || target > total}
      onClick={() => void goTo(Math.max(0, Math.min(total, target)))}
    >
      {label}
    </button>
  );
  const first = Math.max(0, count - WINDOW);
  const rows = Array.from(
    { length: Math.min(total, count + WINDOW) - first + 1 },
    (_, i) => first + i,
  );
  return (
    <>
      <div class="bgt-buttons">
        {step('Start', 0)}
        {step('Step back', count - 1)}
        {step('Step on', count + 1)}
        {step('End', total)}
      </div>
      <ol class="bgt-pane bgt-log" aria-label="Inputs" ref={list}>
        {rows.map((at) => (
          <li key={at} data-ahead={at > count} aria-current={at === count ? 'step' : undefined}>
            <button type="button" tabIndex={-1} onClick={() => void goTo(at)}>
              <span class="bgt-dim">{at}</span> <b>{memory.inputs[at - 1]?.player}</b>{' '}
              {at === 0 ? 'set-up' : (memory.inputs[at - 1]?.text ?? 'undone')}
            </button>
          </li>
        ))}
      </ol>
      {total > count && <p class="bgt-dim">Bots wait until the end of the log, or a new move.</p>}
      <div role="alert">{fault.value && <p class="bgt-fault">{fault.value}</p>}</div>
    </>
  );
}

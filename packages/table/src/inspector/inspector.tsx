import type { GameHost } from '@boardgame-core/game-host';
import { signal, useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { DataTree } from '../data-tree';
import { heardBy } from '../play/events';
import { addStyles, Frame } from '../style/frame';
import { INSPECTOR_CSS } from '../style/inspector';
import { Table } from '../table';
import { Guard } from './guard';
import { Log } from './log';
import { MatchPanel } from './match';
import { type BotKinds, playersOf, Seats, useBots } from './seats';

/** What the inspector takes. */
export interface InspectorProps {
  host: GameHost;
  /** Told when "New match" or "Import" has put another host on the table. */
  onHostChange?: (host: GameHost) => void;
}

const FOLLOW = 'follow';
const SPECTATOR = 'spectator';
const SEAT = 'seat:';

const addInspectorStyles = (element: Element | null): void => addStyles(element, INSPECTOR_CSS);

/** A table beside an author's tools. It shows every secret, so it is not for players. */
export function Inspector({ host: given, onHostChange }: InspectorProps): VNode {
  const current = useMemo(() => signal(given), [given]);
  const host = current.value;
  const viewAs = useSignal(FOLLOW);
  const bots = useSignal<BotKinds>(new Map());
  const botFault = useBots(host, bots);
  const followed = useRef<string | null>(null);

  const players = playersOf(host);
  // A seat that comes on screen when it is asked must have heard what led up to that.
  for (const name of [null, ...players]) heardBy(host.seat(name));
  const people = players.filter((player) => !bots.value.has(player));
  const asked = people.find((player) =>
    host.prompts.value.some((prompt) => (prompt.player ?? player) === player),
  );
  followed.current = asked ?? people.find((one) => one === followed.current) ?? people[0] ?? null;
  const chosen = players.find((player) => viewAs.value === SEAT + player);
  const player = viewAs.value === SPECTATOR ? null : (chosen ?? followed.current);
  const fault = host.error.value ?? botFault;

  function replace(next: GameHost): void {
    current.value = next;
    onHostChange?.(next);
  }

  return (
    <Frame name="inspector">
      <div class="bgt-workbench" ref={addInspectorStyles}>
        <Guard watching={[host, host.state.value, player]}>
          <Table seat={host.seat(player)} />
        </Guard>
        <aside aria-label="Inspector">
          <div role="alert">{fault && <p class="bgt-fault">{fault}</p>}</div>
          <Panel title="Seats">
            <label class="bgt-field">
              View as
              <select
                value={chosen !== undefined || viewAs.value === SPECTATOR ? viewAs.value : FOLLOW}
                onChange={(event) => (viewAs.value = event.currentTarget.value)}
              >
                <option value={FOLLOW}>whoever is asked</option>
                {players.map((name) => (
                  <option key={name} value={SEAT + name}>
                    {name}
                  </option>
                ))}
                <option value={SPECTATOR}>a spectator</option>
              </select>
            </label>
            <Seats players={players} bots={bots} />
          </Panel>
          <Panel title="Log">
            <Log host={host} />
          </Panel>
          <Panel title="State">
            <div class="bgt-pane">
              <DataTree value={host.state.value} />
            </div>
          </Panel>
          <Panel title="Match">
            <MatchPanel host={host} onReplace={replace} />
          </Panel>
        </aside>
      </div>
    </Frame>
  );
}

function Panel({ title, children }: { title: string; children: ComponentChildren }): VNode {
  const open = useSignal(true);
  return (
    <details
      class="bgt-panel"
      aria-label={title}
      open={open.value}
      onToggle={(event) => (open.value = event.currentTarget.open)}
    >
      <summary>{title}</summary>
      <div>{children}</div>
    </details>
  );
}

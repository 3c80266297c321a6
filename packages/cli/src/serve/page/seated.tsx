import type { RemoteSeat } from '@boardgame-core/client';
import { Table } from '@boardgame-core/table';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Fault } from './fault';

const CONNECTION = {
  connected: 'Connected',
  reconnecting: 'Reconnecting…',
  closed: 'Disconnected',
};

interface Props {
  seat: RemoteSeat;
  fault: string | undefined;
  onRematch: () => void;
}

/** The table, with who is at it and how the connection is. */
export function Seated({ seat, fault, onRematch }: Props): VNode {
  const { game, seats, rematch } = seat.match.value;
  const connection = seat.connection.value;
  const deadline = seat.deadline.value;
  const asked = seat.prompt.value !== null;
  const over = seat.outcome.value !== null;
  useEffect(() => void (document.title = asked ? `Your turn · ${game}` : game), [asked, game]);

  return (
    <>
      <header>
        <h1>
          <a href="#" title="All matches">
            {game}
          </a>
        </h1>
        <ul aria-label="Seats">
          {seats.map(({ player, holder, connected }) => (
            <li key={player} data-here={connected || (holder !== null && holder !== 'human')}>
              <b>{player}</b> {player === seat.player ? 'you' : describe(holder, connected)}
            </li>
          ))}
        </ul>
        {deadline !== null && <Clock deadline={deadline} />}
        <span class="connection" data-state={connection} aria-live="polite">
          {CONNECTION[connection]}
        </span>
      </header>
      <Fault text={connection === 'closed' ? seat.error.value?.message : fault} />
      {!over && seats.some(({ holder }) => holder === null) && <Invitation />}
      {over && (seat.player !== null || rematch) && (
        <p class="card banner">
          <span>{rematch ? 'A rematch is waiting.' : 'Another game, in the same seats?'}</span>
          <button class="primary" onClick={onRematch}>
            {rematch ? 'Join the rematch' : 'Rematch'}
          </button>
        </p>
      )}
      <Table seat={seat} />
    </>
  );
}

function describe(holder: string | null, connected: boolean): string {
  if (holder === null) return 'free';
  if (holder !== 'human') return 'bot';
  return connected ? 'here' : 'away';
}

function Invitation(): VNode {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);
  const isLocal = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  const copy = (): void => {
    // A page without HTTPS has no clipboard, which leaves the link selected for Ctrl+C.
    field.current?.select();
    navigator.clipboard?.writeText(location.href).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  };
  return (
    <div class="card banner">
      <label>
        <span>Link to share</span>
        <input ref={field} type="text" readOnly value={location.href} />
      </label>
      <button onClick={copy}>{copied ? 'Copied' : 'Copy'}</button>
      {isLocal && (
        <small>
          This address works only on this computer. For others, serve with{' '}
          <code>--host 0.0.0.0</code> and open the network address that it prints.
        </small>
      )}
    </div>
  );
}

function Clock({ deadline }: { deadline: number }): VNode {
  const [, tick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => tick((count) => count + 1), 500);
    return () => clearInterval(timer);
  }, []);
  const left = Math.max(0, Math.ceil((deadline - Date.now()) / 1000));
  const text =
    left >= 3600
      ? `${Math.floor(left / 3600)} h ${Math.floor(left / 60) % 60} min`
      : `${Math.floor(left / 60)}:${String(left % 60).padStart(2, '0')}`;
  return <b role="timer">{text} left</b>;
}

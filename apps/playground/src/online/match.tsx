import type { RemoteSeat } from '@boardgame-core/client';
import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Game } from '../games/game';
import { Layout, Notice } from '../page/layout';
import { linkTo } from '../page/route';
import { SeatRow } from '../page/seats';
import { Stage } from '../page/stage';

const CONNECTION = {
  connected: 'Connected',
  reconnecting: 'Reconnecting…',
  closed: 'Disconnected',
};

const ON_LOOPBACK = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);

interface MatchProps {
  game: Game;
  seat: RemoteSeat;
  onRematch: () => Promise<void>;
  children: ComponentChildren;
}

export function OnlineMatch({ game, seat, onRematch, children }: MatchProps): VNode {
  const joining = useSignal(false);
  const { seats, rematch } = seat.match.value;
  const connection = seat.connection.value;
  const error = seat.error.value;
  const needsFriend = seat.player !== null && seats.some(({ holder }) => holder === null);
  const invitation = (
    <Invitation link={new URL(linkTo(game.id, 'online', seat.matchId), location.href).href} />
  );

  function startRematch(): void {
    if (joining.peek()) return;
    joining.value = true;
    void onRematch().finally(() => (joining.value = false));
  }

  const side = (
    <section class="panel">
      <h2>Players</h2>
      {seats.map(({ player, holder, connected }) => (
        <SeatRow key={player} game={game} player={player}>
          {holder === 'human' && player !== seat.player ? (
            <span class="hint connection" data-up={connected}>
              {connected ? 'Here' : 'Away'}
            </span>
          ) : (
            <span class="hint">
              {player === seat.player ? 'You' : holder ? 'Bot' : 'Free seat'}
            </span>
          )}
        </SeatRow>
      ))}
      {!needsFriend && invitation}
    </section>
  );
  return (
    <Layout game={game} side={side}>
      {children}
      {connection === 'closed' && error && (
        <Notice>
          {error.message}
          <button type="button" class="button" onClick={() => location.reload()}>
            Reconnect
          </button>
        </Notice>
      )}
      {needsFriend && (
        <section class="panel">
          <p>Send this link to your friend. Whoever opens it can take a free seat.</p>
          {invitation}
          {ON_LOOPBACK && (
            <p class="hint">
              This address works only on this computer. For a friend on your network, use{' '}
              <code>npm start -- --host &lt;your address&gt;</code>.
            </p>
          )}
        </section>
      )}
      <Stage epoch={seat.matchId} game={game} seat={seat} alone>
        <span class="hint connection" aria-live="polite" data-up={connection === 'connected'}>
          {CONNECTION[connection]}
        </span>
        {seat.outcome.value && (seat.player !== null || rematch) && (
          <button
            type="button"
            class="button primary"
            aria-disabled={joining.value}
            onClick={startRematch}
          >
            {rematch && !joining.value ? 'Join the rematch' : 'Rematch'}
          </button>
        )}
      </Stage>
    </Layout>
  );
}

function Invitation({ link }: { link: string }): VNode {
  const field = useRef<HTMLInputElement>(null);
  const copied = useSignal<string | null>(null);
  async function copy(): Promise<void> {
    field.current?.select();
    // A page without HTTPS has no clipboard to write to, and leaves the link selected.
    await navigator.clipboard.writeText(link);
    copied.value = link;
  }
  return (
    <div class="invitation">
      <input ref={field} readOnly aria-label="Link to this match" value={link} />
      <button
        type="button"
        class="button"
        aria-live="polite"
        onClick={() => void copy().catch(() => {})}
      >
        {copied.value === link ? 'Copied' : 'Copy link'}
      </button>
    </div>
  );
}

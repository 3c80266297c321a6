import {
  connect,
  type JoinOptions,
  type Lobby,
  LobbyError,
  type MatchInfo,
  type RemoteSeat,
} from '@boardgame-core/client';
import { createScope } from '@boardgame-core/state';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Game } from '../games/game';
import { Layout, messageOf, Notice } from '../page/layout';
import { linkTo } from '../page/route';
import type { OnlineProps } from './gate';
import { ChooseSeat, SetUp } from './lobby';
import { OnlineMatch } from './match';
import { rememberSeat, tokenOfTab } from './tokens';

/** The server that the page came from, unless `index.html` names another. */
function serverUrl(): string {
  const named = document.querySelector<HTMLMetaElement>('meta[name=game-server]')?.content;
  return named || new URL('.', location.href).href;
}

type Step =
  | { name: 'asking' | 'set-up' | 'no-server' }
  | { name: 'choose'; match: MatchInfo }
  | { name: 'seated'; seat: RemoteSeat; kept: boolean };

export function OnlineScreen({ game, matchId }: OnlineProps): VNode {
  const lobby: Lobby = useMemo(() => connect(serverUrl()), []);
  const scope = useMemo(createScope, []);
  const step = useSignal<Step>({ name: 'asking' });
  const fault = useSignal<string | null>(null);

  /** Keeps the seat, and puts its match in the address bar, which is also the link to share. */
  function sit(seat: RemoteSeat): void {
    scope.unique('seat', seat.leave);
    step.value = { name: 'seated', seat, kept: rememberSeat(seat) };
    // The player may have gone to another page while the server was answering.
    if (seat.connection.peek() === 'closed') return;
    history.replaceState(null, '', linkTo(game.id, 'online', seat.matchId));
  }

  async function attempt(action: () => Promise<unknown>): Promise<void> {
    fault.value = null;
    try {
      await action();
    } catch (error) {
      fault.value = messageOf(error);
    }
  }

  async function arrive(): Promise<void> {
    try {
      if (!matchId) {
        await lobby.games();
        step.value = { name: 'set-up' };
        return;
      }
      const match = await lobby.describe(matchId);
      if (match.game !== game.id) return location.replace(linkTo(match.game, 'online', matchId));
      const token = tokenOfTab(matchId);
      if (token === null) step.value = { name: 'choose', match };
      else sit(await lobby.join(matchId, { token }));
    } catch (error) {
      if (!(error instanceof LobbyError) || error.code !== 'unavailable') throw error;
      step.value = { name: 'no-server' };
    }
  }

  async function join(options: JoinOptions): Promise<void> {
    try {
      sit(await lobby.join(matchId!, options));
    } catch (error) {
      // Somebody else may have been quicker to the seat.
      step.value = { name: 'choose', match: await lobby.describe(matchId!) };
      throw error;
    }
  }

  useEffect(() => {
    void attempt(arrive);
    return scope.dispose;
  }, []);

  const now = step.value;
  const notice = fault.value && <Notice>{fault.value}</Notice>;
  if (now.name === 'seated') {
    const { seat, kept } = now;
    return (
      <OnlineMatch
        game={game}
        seat={seat}
        onRematch={() => attempt(() => seat.rematch().then(sit))}
      >
        {notice}
        {!kept && <Notice>This browser cannot store your seat, so a reload may lose it.</Notice>}
      </OnlineMatch>
    );
  }
  return (
    <Layout game={game}>
      {notice}
      {now.name === 'no-server' && <NoServer game={game} onRetry={() => void attempt(arrive)} />}
      {now.name === 'choose' && (
        <ChooseSeat game={game} match={now.match} onJoin={(how) => attempt(() => join(how))} />
      )}
      {now.name === 'set-up' && (
        <SetUp
          game={game}
          onCreate={(settings, player) =>
            attempt(async () => {
              const match = await lobby.create(game.id, settings);
              sit(await lobby.join(match.matchId, { player }));
            })
          }
        />
      )}
    </Layout>
  );
}

function NoServer({ game, onRetry }: { game: Game; onRetry: () => void }): VNode {
  return (
    <section class="panel lobby">
      <h2>Online play needs a game server</h2>
      <p role="alert">
        None answers at this address. In the project’s folder, <code>npm start</code> serves this
        playground together with one.
      </p>
      <div class="actions">
        <a class="button primary" href={linkTo(game.id)}>
          Play on this device
        </a>
        <button type="button" class="button" onClick={onRetry}>
          Try again
        </button>
      </div>
    </section>
  );
}

import type { JoinOptions, MatchInfo, MatchSettings } from '@boardgame-core/client';
import { createGameHost } from '@boardgame-core/game-host';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Game } from '../games/game';
import { PlayerCount, SeatRow } from '../page/seats';
import { tokenOfBrowser } from './tokens';

/** Runs one request at a time, so that a double click makes one match and takes one seat. */
function useSingleRequest(): [busy: boolean, run: (request: () => Promise<void>) => void] {
  const busy = useSignal(false);
  const run = (request: () => Promise<void>): void => {
    if (busy.peek()) return;
    busy.value = true;
    void request().finally(() => (busy.value = false));
  };
  return [busy.value, run];
}

interface SetUpProps {
  game: Game;
  onCreate: (settings: MatchSettings, player: string) => Promise<void>;
}

export function SetUp({ game, onCreate }: SetUpProps): VNode {
  const [busy, run] = useSingleRequest();
  const count = useSignal(2);
  const chosen = useSignal('');
  const botSeats = useSignal<string[]>([]);
  const options = game.playerCounts ? { players: count.value } : {};
  const players = game.module.players!(createGameHost(game.module, { options }).state.peek());
  const you = players.includes(chosen.value) ? chosen.value : players[0]!;
  const bots = players.filter((player) => player !== you && botSeats.value.includes(player));

  function assign(player: string, role: string): void {
    if (role === 'you') chosen.value = player;
    else if (player === you) chosen.value = players.find((other) => other !== you)!;
    botSeats.value = [...bots.filter((bot) => bot !== player), ...(role === 'bot' ? [player] : [])];
  }

  const settings = { options, bots: Object.fromEntries(bots.map((bot) => [bot, 'mcts' as const])) };
  return (
    <section class="panel lobby">
      <h2>Play with a friend</h2>
      <p>Choose the seats. You then get a link to send.</p>
      <PlayerCount game={game} count={count.value} onChange={(next) => !!(count.value = next)} />
      {players.map((player) => (
        <SeatRow key={player} game={game} player={player}>
          <select
            aria-label={`${game.nameOf(player)} is played by`}
            value={player === you ? 'you' : bots.includes(player) ? 'bot' : 'friend'}
            onChange={(event) => assign(player, event.currentTarget.value)}
          >
            <option value="you">You</option>
            <option value="friend">A friend</option>
            <option value="bot">A bot</option>
          </select>
        </SeatRow>
      ))}
      <button
        type="button"
        class="button primary"
        aria-disabled={busy}
        onClick={() => run(() => onCreate(settings, you))}
      >
        Create the match
      </button>
    </section>
  );
}

interface ChooseSeatProps {
  game: Game;
  match: MatchInfo;
  onJoin: (options: JoinOptions) => Promise<void>;
}

export function ChooseSeat({ game, match, onJoin }: ChooseSeatProps): VNode {
  const [busy, run] = useSingleRequest();
  const button = (label: string, options: JoinOptions): VNode => (
    <button
      type="button"
      class={options.player === null ? 'button' : 'button primary'}
      aria-label={label}
      aria-disabled={busy}
      onClick={() => run(() => onJoin(options))}
    >
      {label}
    </button>
  );
  return (
    <section class="panel lobby">
      <h2>Take a seat</h2>
      {match.seats.map(({ player, holder }) => {
        const name = game.nameOf(player);
        const token = tokenOfBrowser(match.matchId, player);
        return (
          <SeatRow key={player} game={game} player={player}>
            {holder === null ? (
              button(`Join as ${name}`, { player })
            ) : token ? (
              button(`Return as ${name}`, { token })
            ) : (
              <span class="hint">{holder === 'human' ? 'Taken' : 'Bot'}</span>
            )}
          </SeatRow>
        );
      })}
      {button('Watch', { player: null })}
    </section>
  );
}

import type { Lobby } from '@boardgame-core/client';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Fault } from './fault';
import { heldSeats } from './held-seats';
import { NewMatch } from './new-match';
import { useReply } from './use-reply';

const REFRESH_MS = 4000;
const MAX_RECENT = 10;

/** The lobby: a new match, the public ones, and those that this browser has played in. */
export function Home({ lobby }: { lobby: Lobby }): VNode {
  const { value: games = [], fault } = useReply(() => lobby.games());
  const { value: open = [] } = useReply(() => lobby.list(), '', REFRESH_MS);
  const [chosen, choose] = useState(0);
  const game = games[chosen];
  const title = games.length === 1 ? games[0]!.name : 'Board games';
  const recent = heldSeats().slice(0, MAX_RECENT);
  useEffect(() => void (document.title = title), [title]);

  return (
    <div class="narrow">
      <h1>{title}</h1>
      <Fault text={fault} />
      {game && (
        <section class="card">
          <h2>New match</h2>
          {games.length > 1 && (
            <label class="row">
              <span>Game</span>
              <select onChange={(event) => choose(event.currentTarget.selectedIndex)}>
                {games.map(({ name }) => (
                  <option key={name}>{name}</option>
                ))}
              </select>
            </label>
          )}
          <NewMatch key={game.name} lobby={lobby} game={game} />
        </section>
      )}
      {open.length > 0 && (
        <section class="card">
          <h2>Open matches</h2>
          {open.map(({ matchId, game, seats }) => (
            <a class="row" key={matchId} href={`#${matchId}`}>
              <b>{game}</b>
              <span>
                {seats.filter(({ holder }) => !holder).length} of {seats.length} seats free
              </span>
            </a>
          ))}
        </section>
      )}
      {recent.length > 0 && (
        <section class="card">
          <h2>Your matches</h2>
          {recent.map(({ matchId, game, player, since }) => (
            <a class="row" key={matchId + player} href={`#${matchId}`}>
              <b>
                {game}, as {player}
              </b>
              <span>
                {new Date(since).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' })}
              </span>
            </a>
          ))}
        </section>
      )}
    </div>
  );
}

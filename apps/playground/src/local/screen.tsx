import type { GameHost } from '@boardgame-core/game-host';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Game } from '../games/game';
import { Layout, Notice } from '../page/layout';
import { linkTo } from '../page/route';
import { PlayerCount, SeatRow } from '../page/seats';
import { Stage } from '../page/stage';
import { LocalMatch } from './match';
import type { BotLevel } from './worker-bot';

interface MatchProps {
  game: Game;
  match: LocalMatch;
}

/** Asks before a match that is under way is thrown away. */
function mayAbandon({ host, canUndo }: LocalMatch): boolean {
  const underWay = canUndo.peek() && !host.peek()?.outcome.peek();
  return !underWay || confirm('Leave this match and start a new one?');
}

export function LocalScreen({ game }: { game: Game }): VNode {
  const match = useMemo(() => new LocalMatch(game), [game]);
  useLayoutEffect(() => () => match.dispose(), [match]);
  const host = match.host.value;
  return (
    <Layout game={game} side={<Players game={game} match={match} />}>
      <Faults game={game} match={match} />
      {host && <LocalStage game={game} match={match} host={host} />}
    </Layout>
  );
}

function LocalStage({ game, match, host }: MatchProps & { host: GameHost }): VNode {
  const people = match.people.value;
  const asked = people.filter((one) => host.prompts.value.some(({ player }) => player === one));
  const holder = people.find((player) => player === match.holder.value);
  const next = asked.find((player) => player === holder) ?? asked[0] ?? holder ?? null;
  const hasSecrets = game.module.view !== undefined && people.length > 1;
  const covered = hasSecrets && next !== null && next !== holder;
  const viewer = people.length === 1 ? people[0]! : covered ? null : next;
  const over = host.outcome.value !== null;

  return (
    <Stage
      game={game}
      seat={host.seat(viewer)}
      epoch={match.epoch.value}
      alone={people.length === 1}
      headline={covered ? `Pass to ${game.nameOf(next)}` : undefined}
      cover={
        covered && (
          <button type="button" class="button primary" onClick={() => (match.holder.value = next)}>
            Show {game.nameOf(next)}’s hand
          </button>
        )
      }
    >
      <button
        type="button"
        class="button"
        aria-disabled={!match.canUndo.value}
        onClick={() => void match.undo()}
      >
        Undo
      </button>
      <button
        type="button"
        class={over ? 'button primary' : 'button'}
        onClick={() => mayAbandon(match) && void match.restart()}
      >
        {over ? 'Rematch' : 'New match'}
      </button>
    </Stage>
  );
}

function Players({ game, match }: MatchProps): VNode {
  const players = match.players.value;
  return (
    <section class="panel">
      <h2>Players</h2>
      {players.map((player) => (
        <SeatRow key={player} game={game} player={player}>
          <select
            aria-label={`${game.nameOf(player)} is played by`}
            value={match.bots.value[player] ?? ''}
            onChange={({ currentTarget: { value } }) =>
              match.seat(player, (value as BotLevel) || null)
            }
          >
            <option value="">Person</option>
            <option value="easy">Easy bot</option>
            <option value="strong">Strong bot</option>
          </select>
        </SeatRow>
      ))}
      <PlayerCount
        game={game}
        count={players.length}
        onChange={(count) => {
          const agreed = mayAbandon(match);
          if (agreed) void match.restart({ players: count });
          return agreed;
        }}
      />
      <a class="button" href={linkTo(game.id, 'online')}>
        Play with a friend
      </a>
    </section>
  );
}

function Faults({ game, match }: MatchProps): VNode | null {
  const unreadable = match.unreadable.value;
  const storageError = match.storage.error.value;
  if (unreadable) {
    const href = `data:application/json,${encodeURIComponent(unreadable.text)}`;
    return (
      <Notice>
        <p>
          Your last match could not be opened, and this one is not kept until you discard it.{' '}
          {unreadable.reason}
        </p>
        <div class="actions">
          <a class="button" href={href} download={`${game.id}.json`}>
            Download it
          </a>
          <button type="button" class="button" onClick={() => match.discardUnreadable()}>
            Discard it
          </button>
        </div>
      </Notice>
    );
  }
  const fault =
    match.fault.value ??
    (storageError && `This match will not be here after a reload. ${storageError.message}`);
  return fault ? <Notice>{fault}</Notice> : null;
}

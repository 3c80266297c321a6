import type { JoinOptions, Lobby, RemoteSeat } from '@boardgame-core/client';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Fault } from './fault';
import { forgetTab, heldSeats, hold, intentions, tokenOfTab } from './held-seats';
import { Seated } from './seated';
import { useReply } from './use-reply';

const REFRESH_MS = 3000;
const NOT_KEPT =
  'This browser will not store your seat, so you lose it if you close or reload the page.';

interface Props {
  lobby: Lobby;
  matchId: string;
}

/** One match: the choice of a seat, then the table. A reload goes straight back to the seat. */
export function MatchPage({ lobby, matchId }: Props): VNode {
  const [seat, setSeat] = useState<RemoteSeat>();
  const [joining, setJoining] = useState(true);
  const [fault, setFault] = useState<string>();
  const shown = useRef(true);

  const keep = ({ matchId, match, player, token }: RemoteSeat): boolean =>
    hold(matchId, match.value.game, player, token);

  async function join(how: JoinOptions): Promise<void> {
    setJoining(true);
    try {
      const taken = await lobby.join(matchId, { ...how, text: true });
      setFault(keep(taken) ? undefined : NOT_KEPT);
      if (shown.current) setSeat(taken);
      else taken.leave();
    } catch (error) {
      setFault((error as Error).message);
    }
    setJoining(false);
  }

  async function rematch(from: RemoteSeat): Promise<void> {
    try {
      const next = await from.rematch();
      // The new match's page opens a connection of its own.
      next.leave();
      keep(next);
      intentions.set(next.matchId, { token: next.token });
      location.hash = next.matchId;
    } catch (error) {
      setFault((error as Error).message);
    }
  }

  useEffect(() => {
    const token = tokenOfTab(matchId);
    const how = token === null ? intentions.get(matchId) : { token };
    if (how) void join(how);
    else setJoining(false);
    return () => {
      shown.current = false;
      intentions.delete(matchId);
      // Coming back by a link offers every seat that this browser holds.
      forgetTab(matchId);
    };
  }, []);
  useEffect(() => seat?.leave, [seat]);

  if (seat) return <Seated seat={seat} fault={fault} onRematch={() => void rematch(seat)} />;
  if (joining) return <p class="narrow">Joining…</p>;
  return (
    <SeatChoice lobby={lobby} matchId={matchId} fault={fault} onJoin={(how) => void join(how)} />
  );
}

interface ChoiceProps extends Props {
  fault: string | undefined;
  onJoin: (how: JoinOptions) => void;
}

/** Opening a link takes no seat by itself, as chat programs open links too. */
function SeatChoice({ lobby, matchId, fault, onJoin }: ChoiceProps): VNode {
  const reply = useReply(() => lobby.describe(matchId), '', REFRESH_MS);
  const held = heldSeats().filter((seat) => seat.matchId === matchId);
  const match = reply.value;
  const free = match?.seats.filter(({ holder }) => holder === null) ?? [];
  return (
    <div class="narrow">
      <h1>{match?.game}</h1>
      <Fault text={reply.fault ?? fault} />
      {match && (
        <section class="card">
          <h2>{free.length + held.length > 0 ? 'Take a seat' : 'Every seat is taken'}</h2>
          <div class="buttons">
            {held.map(({ player, token }) => (
              <button class="primary" key={player} onClick={() => onJoin({ token })}>
                Go on as {player}
              </button>
            ))}
            {free.map(({ player }) => (
              <button class="primary" key={player} onClick={() => onJoin({ player })}>
                Play as {player}
              </button>
            ))}
            <button onClick={() => onJoin({ player: null })}>Watch</button>
          </div>
        </section>
      )}
      <a href="#">All matches</a>
    </div>
  );
}

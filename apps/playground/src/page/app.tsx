import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { GAMES } from '../games/catalogue';
import { LocalScreen } from '../local/screen';
import { OnlineGate } from '../online/gate';
import { Home } from './home';
import { route } from './route';

export function App(): VNode {
  const [id, mode, matchId] = route.value;
  const game = GAMES.find((one) => one.id === id);
  useEffect(() => {
    document.title = `${game ? `${game.title} · ` : ''}boardgame-core playground`;
    scrollTo(0, 0);
  }, [game, mode]);

  if (!game) return <Home />;
  if (mode === 'online') return <OnlineGate key={route.value} game={game} matchId={matchId} />;
  return <LocalScreen key={id} game={game} />;
}

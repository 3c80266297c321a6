import { connect } from '@boardgame-core/client';
import { signal } from '@preact/signals';
import { render, type VNode } from 'preact';
import { Home } from './home';
import { MatchPage } from './match-page';

const lobby = connect(new URL('.', location.href));

// After the #, the id of a match stays out of the logs of servers and proxies.
const matchId = signal(location.hash.slice(1));
addEventListener('hashchange', () => (matchId.value = location.hash.slice(1)));

function App(): VNode {
  const id = matchId.value;
  return (
    <main>{id ? <MatchPage key={id} lobby={lobby} matchId={id} /> : <Home lobby={lobby} />}</main>
  );
}

render(<App />, document.body);

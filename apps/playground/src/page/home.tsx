import type { VNode } from 'preact';
import { GAMES } from '../games/catalogue';
import { linkTo } from './route';

export function Home(): VNode {
  return (
    <main class="home">
      <header>
        <p class="eyebrow">boardgame-core playground</p>
        <h1>Pull up a chair.</h1>
        <p>Play against a bot, pass the screen around, or send a friend a link.</p>
      </header>
      <ul>
        {GAMES.map(({ id, title, blurb, facts, Cover }) => (
          <li key={id}>
            <a href={linkTo(id)}>
              <div class={`cover cover-${id}`} aria-hidden="true">
                <Cover />
              </div>
              <h2>{title}</h2>
              <p>{blurb}</p>
              <p class="facts">{facts}</p>
            </a>
          </li>
        ))}
      </ul>
      <footer>
        Each game's rules are one TypeScript module. The bots, undo, saved matches and online play
        come from the engine.
      </footer>
    </main>
  );
}

import type { ComponentChildren, VNode } from 'preact';
import type { Game } from '../games/game';
import { linkTo } from './route';

interface LayoutProps {
  game: Game;
  /** Goes above the rules, in the side column. */
  side?: ComponentChildren;
  children: ComponentChildren;
}

/** The page around a match: its title, the table, and a side column that ends with the rules. */
export function Layout({ game, side, children }: LayoutProps): VNode {
  return (
    <div class={`match match-${game.id}`}>
      <header>
        <a href={linkTo()}>
          <span aria-hidden="true">←</span> All games
        </a>
        <h1>{game.title}</h1>
        {game.credit && <p>{game.credit}</p>}
      </header>
      <main>{children}</main>
      <aside>
        {side}
        <details class="panel rules" open>
          <summary>How to play</summary>
          <game.Rules />
        </details>
      </aside>
    </div>
  );
}

export function Notice({ children }: { children: ComponentChildren }): VNode {
  return (
    <div class="notice" role="alert">
      {children}
    </div>
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

import { createGameHost } from '@boardgame-core/game-host';
import * as game from '@boardgame-core/tic-tac-toe';
import { h, render } from 'preact';
import { createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Game as PreactGame } from './preact';
import { Game as ReactGame } from './react';
import './table';

// One match, with a seat in each library.
const host = createGameHost(game);
await host.setup();
render(h(PreactGame, { seat: host.seat('X') }), document.getElementById('preact')!);
createRoot(document.getElementById('react')!).render(
  createElement(StrictMode, null, createElement(ReactGame, { seat: host.seat('O') })),
);

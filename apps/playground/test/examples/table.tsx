import { createGameHost } from '@boardgame-core/game-host';
import { Table } from '@boardgame-core/table';
import * as game from '@boardgame-core/tic-tac-toe';
import { attachBot, mctsBot } from '@boardgame-core/bots';
import { render } from 'preact';

const host = createGameHost(game);
await host.setup();
attachBot(host, 'O', mctsBot({ iterations: 200 }));
render(<Table seat={host.seat('X')} />, document.getElementById('table')!);

import { createGameHost } from '@boardgame-core/game-host';
import { Inspector, Table } from '@boardgame-core/table';
import { options, render, type VNode } from 'preact';
import { games } from './games';

// Preact calls this hook just before it runs a component's function.
const hooks = options as { __r?: (node: VNode<{ id?: string }>) => void };
const earlier = hooks.__r;
const rendered: string[] = [];
hooks.__r = (node) => {
  rendered.push(`${(node.type as () => void).name} ${node.props.id ?? ''}`.trim());
  earlier?.(node);
};

const query = new URLSearchParams(location.search);
const host = createGameHost(games[query.get('game')!]!, { seed: 7 });
await host.setup();
Object.assign(window, { host, rendered });
const seat = query.get('seat');
render(seat ? <Table seat={host.seat(seat)} /> : <Inspector host={host} />, document.body);

// How well mctsBot plays.
import * as boop from '@boardgame-core/boop';
import { mctsBot, simulate } from '@boardgame-core/bots';
import { createGameHost, type GameHost, type GameModule } from '@boardgame-core/game-host';
import * as orchard from '@boardgame-core/orchard';
import * as ticTacToe from '@boardgame-core/tic-tac-toe';
import { connectFour, peerConnectFour } from './games/connect-four';
import { Peer } from './support/peer-games';
import { figure, reportBar } from './support/report';

/** The peer has no time budget, so it gets iterations, and ours gets the time that those took. */
const PEER_ITERATIONS = 100;

async function againstPeer(games: number): Promise<void> {
  const peer = new Peer(peerConnectFour);
  const spent = { ours: 0, theirs: 0 };
  const moves = { ours: 0, theirs: 0 };
  const times: number[] = [];
  let score = 0;
  for (let game = 0; game < games; game++) {
    const seat = String(game % 2);
    const host = createGameHost(connectFour, { seed: game });
    await host.setup();
    let state = peer.opening();
    for (let turn = 0; !host.outcome.value; turn++) {
      const side = host.activePromptPlayer.value === seat ? 'ours' : 'theirs';
      const seed = game * 100 + turn;
      // What the peer took at this stage of its last game, as it is quicker near the end.
      const timeMs = times[turn] ?? times[turn - 1] ?? 1;
      const start = performance.now();
      const column =
        side === 'ours'
          ? Number((await mctsBot({ timeMs, seed }).choose(host, seat)).at(-1))
          : (await peer.search(state, PEER_ITERATIONS, seed)).args[0];
      const took = performance.now() - start;
      if (side === 'theirs') times[turn] = took;
      spent[side] += took;
      moves[side]++;
      state = peer.after(state, { move: 'drop', args: [column] });
      const refusal = await host.submit(`drop ${String(column)}`);
      if (refusal !== null) throw new Error(refusal);
    }
    const { winner } = host.state.value;
    score += winner === 3 ? 0.5 : Number(winner - 1 === Number(seat));
  }
  const pace = `${figure(spent.ours / moves.ours)} ms a move to its ${figure(spent.theirs / moves.theirs)}`;
  const label = `Connect Four against the peer's MCTS, ${games} games`;
  reportBar(label, `${figure((100 * score) / games)}%, ${pace}`, '80%', score >= 0.8 * games);
}

/** Counts the games that the bot loses, over every reply that its opponent could make. */
async function lossesOver(host: GameHost, seat: string, seed: number): Promise<[number, number]> {
  const outcome = host.outcome.value;
  if (outcome) return [Number(outcome[seat] === 0), 1];
  const own = host.activePromptPlayer.value === seat;
  const totals: [number, number] = [0, 0];
  for (const move of own ? [await mctsBot({ seed }).choose(host, seat)] : host.legalMoves()) {
    await host.submit(move);
    const [lost, played] = await lossesOver(host, seat, seed);
    totals[0] += lost;
    totals[1] += played;
    await host.undo();
  }
  return totals;
}

async function againstRandom(
  module: GameModule,
  seats: string[],
  games: number,
  iterations: number,
  bar: number,
): Promise<void> {
  let wins = 0;
  for (const [index, seat] of seats.entries()) {
    const bots = { [seat]: mctsBot({ iterations }) };
    wins += (await simulate(module, { games: games / seats.length, seed: index, bots })).seats[
      seat
    ]!.wins;
  }
  const label = `${module.name} against random play, ${iterations} iterations`;
  reportBar(label, `won ${wins} of ${games}`, `${bar}%`, 100 * wins >= bar * games);
}

let [lost, played] = [0, 0];
for (const seat of ['X', 'O']) {
  for (let seed = 0; seed < 3; seed++) {
    const host = createGameHost(ticTacToe);
    await host.setup();
    const totals = await lossesOver(host, seat, seed);
    [lost, played] = [lost + totals[0], played + totals[1]];
  }
}
reportBar(
  'tic-tac-toe against every reply, default budget',
  `lost ${lost} of ${played}`,
  '0',
  lost === 0,
);
await againstRandom(boop, ['white', 'black'], 60, 300, 95);
// Against two random players, a third random one would win a third of the games.
await againstRandom(orchard, ['p1', 'p2', 'p3'], 30, 100, 60);
await againstPeer(100);

import type { Outcome } from '@boardgame-core/game-host';
import { winnersOf } from '../winners';
import type { Edge, Node } from './tree';

/**
 * Carries an ending up a line that no chance, secret or simultaneous turn had a part in, as far as it
 * settles what each player would do. Averages alone are slow to see a short forced win or loss.
 * Gives the best move at the root, once that is proven.
 */
export function prove(root: Node, line: readonly Edge[], ending: Outcome): Edge | undefined {
  let scores = ending;
  for (let depth = line.length - 1; ; depth--) {
    const edge = line[depth]!;
    const winners = winnersOf(scores);
    edge.proven = scores;
    edge.provenShare = winners.includes(edge.player) ? 1 / winners.length : 0;
    const winsOutright = edge.provenShare === 1 && Object.keys(scores).length > 1;
    const best = winsOutright ? edge : bestProven(line[depth - 1]?.next ?? root, edge.player);
    if (!best?.proven || depth === 0) return best;
    scores = best.proven;
  }
}

/** The best of a node's moves, if all of them are proven. Of equals, the one that playouts favoured. */
function bestProven(node: Node, player: string): Edge | undefined {
  const edges = [...node.edgesOf(player).values()];
  if (edges.length < node.width || edges.some((edge) => !edge.proven)) return undefined;
  const score = (edge: Edge): number => edge.proven?.[player] ?? 0;
  return edges.sort(
    (a, b) => b.provenShare - a.provenShare || score(b) - score(a) || b.visits - a.visits,
  )[0];
}

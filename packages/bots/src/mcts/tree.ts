import type { Outcome } from '@boardgame-core/game-host';
import type { SimulationMove } from '@boardgame-core/game-host/simulation';
import type { RNG } from '@boardgame-core/rng';

/** The weight of trying the less known against playing the best known, for rewards from 0 to 1. */
const EXPLORATION = 0.9;

/** A move, as the search knows it over all the guessed worlds in which it was legal. */
export class Edge {
  visits = 0;
  reward = 0;
  /** How often it was legal. It stands in for the parent's visits, as not every world offers it. */
  offered = 1;
  /** How the game ends after it with best play, once that is known for certain. */
  proven: Outcome | undefined;
  /** Its player's share of the win in `proven`. */
  provenShare = 0;
  #next: Node | undefined;

  constructor(
    readonly player: string,
    readonly text: string,
  ) {}

  get next(): Node {
    return (this.#next ??= new Node());
  }
}

/** What follows a sequence of inputs. Chance and secrets may give it to different players. */
export class Node {
  readonly #edges = new Map<string, Map<string, Edge>>();
  #rounds: Map<string, Node> | undefined;
  /** How many moves it last offered. */
  width = 0;

  edgesOf(player: string): Map<string, Edge> {
    let edges = this.#edges.get(player);
    if (!edges) this.#edges.set(player, (edges = new Map<string, Edge>()));
    return edges;
  }

  /** The node after a simultaneous round, once all of its moves are known to everyone. */
  afterRound(edges: readonly Edge[]): Node {
    const key = edges.map(({ player, text }) => `${player}\n${text}`).join('\n');
    let node = (this.#rounds ??= new Map<string, Node>()).get(key);
    if (!node) this.#rounds.set(key, (node = new Node()));
    return node;
  }

  /** Picks an untried move if there is one, else the best by UCB1. Gives its index and edge. */
  select(player: string, moves: readonly SimulationMove[], rng: RNG): [number, Edge] {
    const edges = this.edgesOf(player);
    this.width = moves.length;
    // Starting anywhere breaks ties at random, which keeps simultaneous players out of lockstep.
    const first = rng.nextInt(moves.length);
    let untried = 0;
    let chosen = 0;
    let best: Edge | undefined;
    let bestValue = -Infinity;
    for (let offset = 0; offset < moves.length; offset++) {
      const index = (first + offset) % moves.length;
      const edge = edges.get(moves[index]!.text);
      if (!edge?.visits) {
        if (++untried === 1 || rng.nextInt(untried) === 0) chosen = index;
        continue;
      }
      const doubt = EXPLORATION * Math.sqrt(Math.log(++edge.offered) / edge.visits);
      // A proven move has nothing left to explore.
      const value = edge.proven ? edge.provenShare : edge.reward / edge.visits + doubt;
      if (untried === 0 && value > bestValue) [chosen, best, bestValue] = [index, edge, value];
    }
    if (untried === 0) return [chosen, best!];
    const edge = new Edge(player, moves[chosen]!.text);
    edges.set(edge.text, edge);
    return [chosen, edge];
  }
}

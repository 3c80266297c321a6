import type { GameModule, Outcome } from '@boardgame-core/game-host';
import type { Simulation } from '@boardgame-core/game-host/simulation';
import type { RNG } from '@boardgame-core/rng';
import { playRandomMove } from '../random-play';
import { Rewards } from './rewards';
import { prove } from './solver';
import { type Edge, Node } from './tree';

/** Only a simultaneous round that never ends takes the tree this deep. */
const MAX_TREE_DEPTH = 1000;

/** One decision's information-set search: a single tree, shared by all the guessed worlds. */
export class Search {
  readonly #root = new Node();
  readonly #rewards = new Rewards();
  #solution: Edge | undefined;

  constructor(
    readonly module: GameModule,
    readonly player: string,
    readonly rng: RNG,
    readonly maxDepth: number,
    readonly evaluate: ((state: unknown) => Outcome) | undefined,
  ) {}

  /** Whether the best move is proven, so that more playouts would be no use. */
  get solved(): boolean {
    return this.#solution !== undefined;
  }

  /** Plays one guessed world: down the tree, adding the moves tried to `path`, then at random. */
  async playOut(world: Simulation<unknown>, path: Edge[]): Promise<void> {
    const { outcome } = this.module;
    let node: Node | null = this.#root;
    let roundFrom = 0;
    let depth = 0;
    let inTurn = true;
    await world.play(() => {
      const ending = outcome?.(world.state);
      if (ending && node && inTurn && world.certain && path.length > 0) {
        this.#solution = prove(this.#root, path, ending);
      }
      if (ending || world.promptCount === 0 || (node && path.at(-1)?.proven)) return;
      inTurn &&= world.promptCount === 1 && !world.midRound;
      if (node && path.length > roundFrom && !world.midRound) {
        const round = path.slice(roundFrom);
        roundFrom = path.length;
        if (round.some((edge) => edge.visits === 0)) node = null;
        else node = round.length === 1 ? round[0]!.next : node.afterRound(round);
      }
      if (node && path.length < MAX_TREE_DEPTH && this.#descend(world, node, path, roundFrom))
        return;
      node = null;
      if (depth++ < this.maxDepth) playRandomMove(world, this.rng);
    });
  }

  /** Credits the moves of a playout with how it ended. */
  learn(state: unknown, path: readonly Edge[]): void {
    const scores = path.at(-1)?.proven ?? this.module.outcome?.(state) ?? this.evaluate?.(state);
    const rewardOf = scores && this.#rewards.of(scores);
    for (const edge of path) {
      edge.visits++;
      edge.reward += rewardOf ? rewardOf(edge.player) : 0.5;
    }
  }

  /** Credits nobody for a playout in which the rules threw. */
  shun(path: readonly Edge[]): void {
    for (const edge of path) edge.visits++;
  }

  /** The proven best of these moves, or else the most visited that is not a proven loss. */
  best(moves: readonly string[]): string {
    if (this.#solution && moves.includes(this.#solution.text)) return this.#solution.text;
    const edges = this.#root.edgesOf(this.player);
    const merit = (text: string): number => {
      const edge = edges.get(text);
      if (edge?.proven && edge.provenShare === 0) return -1;
      return edge?.visits ? edge.visits + edge.reward / edge.visits / 2 : 0;
    };
    return moves.reduce((best, text) => (merit(text) > merit(best) ? text : best));
  }

  /** Plays one move by the tree. The searcher goes first in a round, so that the root is theirs. */
  #descend(world: Simulation<unknown>, node: Node, path: Edge[], roundFrom: number): boolean {
    const actorOf = (prompt: number): string => world.player(prompt) ?? this.player;
    let prompts = [0];
    if (world.promptCount > 1) {
      const all = Array.from({ length: world.promptCount }, (_, prompt) => prompt);
      const own = all.filter((prompt) => actorOf(prompt) === this.player);
      if (own.length > 0) prompts = own;
    }
    const lists = prompts.map((prompt) => world.moves(prompt));
    const moves = lists.length === 1 ? lists[0]! : lists.flat();
    if (moves.length === 0) return false;

    // Within a round a player's choice follows from their own moves alone, never from the others'.
    const actor = actorOf(prompts[0]!);
    let from = node;
    for (let at = roundFrom; at < path.length; at++) {
      if (path[at]!.player === actor) from = path[at]!.next;
    }
    const [index, edge] = from.select(actor, moves, this.rng);
    const move = moves[index]!;
    path.push(edge);
    world.answer(prompts[lists.findIndex((list) => list.includes(move))]!, move);
    return true;
  }
}

import type { Outcome } from '@boardgame-core/game-host';

/** Turns scores on any scale into rewards from 0 to 1. */
export class Rewards {
  #lowest = Infinity;
  #highest = -Infinity;
  #contested = false;

  /** A seat's share of the win. Until two seats are seen to differ, as in a solo or cooperative game, its score. */
  of(scores: Outcome): (player: string) => number {
    const values = Object.values(scores);
    let best = -Infinity;
    let winners = 0;
    for (const score of values) {
      if (!Number.isFinite(score)) {
        throw new TypeError(`Expected each seat's score to be a number, but got ${String(score)}`);
      }
      if (score > best) [best, winners] = [score, 0];
      if (score === best) winners++;
    }
    this.#contested ||= winners < values.length;
    if (this.#contested) return (player) => (scores[player] === best ? 1 / winners : 0);
    this.#lowest = Math.min(this.#lowest, best);
    this.#highest = Math.max(this.#highest, best);
    const range = this.#highest - this.#lowest;
    return () => (range > 0 ? (best - this.#lowest) / range : 0.5);
  }
}

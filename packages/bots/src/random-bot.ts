import { pickOne } from '@boardgame-core/rng';
import { type Bot, botRandomness, movesToChooseFrom } from './bot';

/** A bot that plays any legal move, each as likely as the others. */
export function randomBot({ seed }: { seed?: number | string } = {}): Bot {
  const randomness = botRandomness(seed);
  return {
    choose: (host, player, options = {}) =>
      new Promise((resolve) => {
        options.signal?.throwIfAborted();
        resolve(pickOne(movesToChooseFrom(host, player), randomness(options)));
      }),
  };
}

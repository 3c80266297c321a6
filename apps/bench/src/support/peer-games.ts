import { pickOne, type RNG } from '@boardgame-core/rng';
import type { Game, State } from 'boardgame.io';
import { Client, CreateGameReducer, InitializeGame, MCTSBot, ProcessGameConfig } from './peer';

interface Move {
  move: string;
  args: unknown[];
}

export type PeerGame<G> = Omit<Game<G>, 'ai'> & { ai: { enumerate: (state: G) => Move[] } };

/** A two-player game of boardgame.io's, and the ways of playing it that are measured. */
export class Peer<G> {
  readonly #game: ReturnType<typeof ProcessGameConfig>;
  readonly #reducer: ReturnType<typeof CreateGameReducer>;
  readonly #client: ReturnType<typeof Client>;
  readonly #enumerate: (state: G) => Move[];

  constructor(game: PeerGame<G>) {
    this.#game = ProcessGameConfig(game);
    this.#reducer = CreateGameReducer({ game: this.#game });
    this.#client = Client({ game: this.#game, numPlayers: 2, debug: false });
    this.#enumerate = game.ai.enumerate;
  }

  opening(): State<G> {
    return InitializeGame({ game: this.#game, numPlayers: 2 }) as State<G>;
  }

  after(state: State<G>, { move: type, args }: Move): State<G> {
    const payload = { type, args, playerID: state.ctx.currentPlayer, credentials: '' };
    return this.#reducer(state, { type: 'MAKE_MOVE', payload }) as State<G>;
  }

  /** Plays a random game on the bare reducer, and counts its moves. */
  playByReducer(rng: RNG): number {
    let moves = 0;
    for (let state = this.opening(); !state.ctx.gameover; moves++) {
      state = this.after(state, pickOne(this.#enumerate(state.G), rng));
    }
    return moves;
  }

  /** The same, through the client. */
  playByClient(rng: RNG): number {
    const client = this.#client;
    client.reset();
    for (let moves = 0; ; moves++) {
      const state = client.getState()!;
      if (state.ctx.gameover) return moves;
      const { move, args } = pickOne(this.#enumerate(state.G as G), rng);
      client.moves[move]!(...args);
    }
  }

  async search(state: State<G>, iterations: number, seed: number): Promise<Move> {
    const bot = new MCTSBot({ game: this.#game, enumerate: this.#enumerate, iterations, seed });
    const { action } = await bot.play(state, state.ctx.currentPlayer);
    return { move: action.payload.type, args: action.payload.args as unknown[] };
  }
}

import type { Seat } from '@boardgame-core/game-host';
import { computed, type ReadonlySignal, select, signal } from '@boardgame-core/state';
import { sameJson } from '../json';
import { messageOf } from '../message';
import { groupBy, type Move, readMoves } from './move';

/** What the board, the buttons and the command line of one seat have in common. */
export interface Controls {
  /** The legal moves that fit what the player has chosen so far. */
  moves: ReadonlySignal<readonly Move[]>;
  /** Those moves, by each value that they have for a parameter. */
  byWord: ReadonlySignal<Map<string, Move[]>>;
  narrowed: ReadonlySignal<boolean>;
  /** The last refusal. `count` tells a repeated message from the one before. */
  refusal: ReadonlySignal<{ message: string; count: number } | null>;
  /** Plays the move if there is only one, and otherwise narrows the choice to these. */
  choose: (moves: readonly Move[]) => void;
  back: () => void;
  /** Resolves to whether the input was accepted. */
  play: (text: string) => Promise<boolean>;
}

const shared = new WeakMap<Seat, Controls>();

export function controlsOf(seat: Seat): Controls {
  let controls = shared.get(seat);
  if (!controls) shared.set(seat, (controls = createControls(seat)));
  return controls;
}

function createControls(seat: Seat): Controls {
  // Another player's simultaneous move makes an equal prompt, which must not undo a half-made choice.
  const prompt = select(seat.prompt, (value) => value, sameJson);
  const turn = computed(() => ({
    all: readMoves(prompt.value),
    trail: signal<(readonly Move[])[]>([]),
    refusal: signal<Controls['refusal']['value']>(null),
  }));
  const moves = computed(() => turn.value.trail.value.at(-1) ?? turn.value.all);
  let refusals = 0;
  let pending = false;

  async function play(text: string): Promise<boolean> {
    // On a slow link, the second click of a double click would answer the next prompt.
    if (pending) return false;
    pending = true;
    let message: string | null;
    try {
      message = await seat.submit(text);
    } catch (error) {
      message = messageOf(error);
    }
    pending = false;
    const { trail, refusal } = turn.peek();
    trail.value = [];
    refusal.value = message === null ? null : { message, count: ++refusals };
    return message === null;
  }

  return {
    moves,
    byWord: computed(() => groupBy(moves.value, (move) => new Set(move.words.slice(1)))),
    narrowed: computed(() => turn.value.trail.value.length > 0),
    refusal: computed(() => turn.value.refusal.value),
    play,
    choose(chosen) {
      const { trail } = turn.peek();
      if (chosen.length === 1) void play(chosen[0]!.text);
      else if (chosen.length < moves.peek().length) trail.value = [...trail.peek(), chosen];
    },
    back() {
      const { trail } = turn.peek();
      trail.value = trail.peek().slice(0, -1);
    },
  };
}

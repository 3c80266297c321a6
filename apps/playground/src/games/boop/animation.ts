import type { Events, Kind, Player, State } from '@boardgame-core/boop';
import type { GameEvent, Seat } from '@boardgame-core/game-host';
import { partsIn } from '@boardgame-core/regions';
import { type ReadonlySignal, signal } from '@preact/signals';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { beat, prefersStillness } from '../../page/motion';

/** A piece as it is drawn at one moment of a turn. */
export interface Sprite {
  id: string;
  owner: Player;
  kind: Kind;
  at: number[];
  motion?: 'land' | 'fall' | 'graduate';
}

interface Scene {
  sprites: Sprite[];
  /** The state after the last turn that has been shown in full. */
  state: State;
  /** The cell last played, while that is known. */
  last: number[] | null;
  moving: boolean;
}

interface Turn {
  state: State;
  events: GameEvent[];
}

/** A screen that is further behind than this, as in a hidden tab, skips ahead. */
const MAX_BACKLOG = 2;

function stillScene(state: State, last: Scene['last']): Scene {
  const sprites = partsIn(state.board, state.parts).map(
    ({ id, owner, kind, position }): Sprite => ({ id, owner, kind, at: position }),
  );
  return { sprites, state, last, moving: false };
}

function eventsOf<T extends keyof Events>({ events }: Turn, type: T): Events[T][] {
  return events.filter((event) => event.type === type).map(({ data }) => data as Events[T]);
}

interface Projector {
  scene: ReadonlySignal<Scene>;
  show: (state: State) => void;
  hear: (event: GameEvent) => void;
}

function createProjector(first: State): Projector {
  let latest = first;
  const scene = signal(stillScene(first, null));
  const turns: Turn[] = [];
  let running = false;

  function draw(sprites: Sprite[], milliseconds: number): Promise<void> {
    scene.value = { ...scene.peek(), sprites, moving: true };
    return beat(milliseconds);
  }

  function alter(change: (sprite: Sprite) => Partial<Sprite> | undefined): Sprite[] {
    return scene.peek().sprites.map((sprite) => ({ ...sprite, ...change(sprite) }));
  }

  async function animate(turn: Turn): Promise<void> {
    for (const { partId: id, player: owner, kind, to: at } of eventsOf(turn, 'place')) {
      scene.value = { ...scene.peek(), last: at };
      await draw([...scene.peek().sprites, { id, owner, kind, at, motion: 'land' }], 200);
    }
    const pushes = eventsOf(turn, 'push');
    if (pushes.length > 0) {
      const pushed = alter(({ id }) => {
        const push = pushes.find(({ partId }) => partId === id);
        return push && { at: push.to, motion: push.off ? 'fall' : undefined };
      });
      await draw(pushed, 380);
    }
    for (const { partIds } of eventsOf(turn, 'graduate')) {
      const grown = { kind: 'cat', motion: 'graduate' } as const;
      await draw(
        alter(({ id }) => (partIds.includes(id) ? grown : undefined)),
        900,
      );
    }
  }

  async function run(): Promise<void> {
    if (running) return;
    running = true;
    // A turn's events follow its state, in the same tick.
    await Promise.resolve();
    for (let turn; (turn = turns.shift());) {
      if (!prefersStillness() && turns.length < MAX_BACKLOG) await animate(turn);
      scene.value = stillScene(turn.state, eventsOf(turn, 'place')[0]?.to ?? null);
    }
    running = false;
  }

  return {
    scene,
    show(state) {
      if (state === latest) return;
      turns.push({ state: (latest = state), events: [] });
      void run();
    },
    hear: (event) => turns.at(-1)?.events.push(event),
  };
}

/** Trails the seat's view, playing each turn's events in order: place, push, graduate. */
export function useScene(seat: Seat<State>): Scene {
  // It outlives a change of seat, which on a shared screen comes in the middle of the animation.
  const projector = useMemo(() => createProjector(seat.view.peek()), []);
  useLayoutEffect(() => seat.view.subscribe(projector.show), [seat]);
  useLayoutEffect(() => seat.on('event', projector.hear), [seat]);
  return projector.scene.value;
}

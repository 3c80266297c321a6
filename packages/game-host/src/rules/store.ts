import { MutableSignal } from '@boardgame-core/state';
import { frozenJson } from '../json';

/** Told of each `produce`. */
export interface WriteObserver {
  beforeWrite(): void;
  afterWrite(): void;
}

/** A way to hold the state while the rules run. */
export interface StoreKind {
  create<State>(state: State, observer: WriteObserver): MutableSignal<State>;
  /** Readies a shared, frozen state to become a store's value. */
  adopt<State>(state: State): State;
}

class ObservedSignal<State> extends MutableSignal<State> {
  readonly #observer: WriteObserver;

  constructor(state: State, observer: WriteObserver) {
    super(state);
    this.#observer = observer;
  }

  override get value(): State {
    return super.value;
  }

  /** Checkpoints keep states by reference, so one that is assigned must not stay writable. */
  override set value(state: State) {
    super.value = Object.isFrozen(state) ? state : frozenJson(state, 'state');
  }

  override produce(recipe: (draft: State) => void): void {
    this.#observer.beforeWrite();
    super.produce(recipe);
    this.#observer.afterWrite();
  }
}

/** A real signal over immutable states, as live play uses. */
export const immutableStore: StoreKind = {
  create: (state, observer) => new ObservedSignal(state, observer),
  adopt: (state) => state,
};

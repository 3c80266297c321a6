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

/** Signal's own `value` accessors. V8 calls these much faster than it runs `super.value`. */
const inherited = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(MutableSignal.prototype),
  'value',
)!;

class ObservedSignal<State> extends MutableSignal<State> {
  readonly #observer: WriteObserver;

  constructor(state: State, observer: WriteObserver) {
    super(state);
    this.#observer = observer;
  }

  override get value(): State {
    return inherited.get!.call(this) as State;
  }

  /** Checkpoints keep states by reference, so one that is assigned must not stay writable. */
  override set value(state: State) {
    inherited.set!.call(this, Object.isFrozen(state) ? state : frozenJson(state, 'state'));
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

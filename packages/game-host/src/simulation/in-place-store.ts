import type { MutableSignal } from '@boardgame-core/state';
import { cloneJson } from '../json';
import type { StoreKind, WriteObserver } from '../rules/store';

/** As much of a `MutableSignal` as rules use, over one private state that recipes change directly. */
class InPlaceState<State> {
  readonly #observer: WriteObserver;

  constructor(
    public value: State,
    observer: WriteObserver,
  ) {
    this.#observer = observer;
  }

  peek(): State {
    return this.value;
  }

  produce(recipe: (state: State) => void): void {
    this.#observer.beforeWrite();
    recipe(this.value);
    this.#observer.afterWrite();
  }
}

export const inPlaceStore: StoreKind = {
  create: <State>(state: State, observer: WriteObserver) =>
    new InPlaceState(state, observer) as unknown as MutableSignal<State>,
  adopt: cloneJson,
};

import { Signal } from '@preact/signals-core';
import { applyRecipe, type Recipe } from './recipe';

/** A Preact signal whose value is changed by editing a draft. */
export class MutableSignal<T> extends Signal<T> {
  #producing = false;

  /**
   * Runs the recipe on a draft and publishes the result, frozen, if anything changed. A recipe
   * that throws changes nothing. What it returns is ignored, unless the value is a primitive.
   */
  produce(recipe: Recipe<T>): void {
    if (this.#producing) {
      throw new Error(
        'produce was called inside another produce of the same signal: change the outer draft',
      );
    }
    const base = this.peek();
    let next: T;
    this.#producing = true;
    try {
      next = applyRecipe(base, recipe);
    } finally {
      this.#producing = false;
    }
    if (!Object.is(this.peek(), base)) {
      throw new Error('.value was assigned inside produce of the same signal: change the draft');
    }
    this.value = next;
  }
}

/** A signal with `produce`. */
export function mutableSignal<T>(value: T): MutableSignal<T> {
  return new MutableSignal(value);
}

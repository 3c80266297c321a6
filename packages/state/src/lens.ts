import { computed, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { freeze } from 'immer';
import { MutableSignal } from './mutable-signal';

class Lens<S extends object, K extends keyof S> extends MutableSignal<S[K]> {
  readonly #source: Signal<S>;
  readonly #key: K;
  readonly #field: ReadonlySignal<S[K]>;

  constructor(source: Signal<S>, key: K) {
    super();
    this.#source = source;
    this.#key = key;
    this.#field = computed(() => {
      const whole = source.value;
      // A record with no entry "constructor" must not give the inherited one.
      return (Object.hasOwn(whole, key) ? whole[key] : undefined) as S[K];
    });
  }

  override get value(): S[K] {
    return this.#field.value;
  }

  override set value(value: S[K]) {
    if (Object.is(value, this.peek())) return;
    const whole = this.#source.peek();
    const change = { [this.#key]: value };
    const next = Array.isArray(whole) ? Object.assign([...whole], change) : { ...whole, ...change };
    this.#source.value = freeze(next as S, true);
  }

  override peek(): S[K] {
    return this.#field.peek();
  }
}

/** A writable signal for one field or index of another. Writing replaces the source's value. */
export function lens<S extends object, K extends keyof S>(
  source: Signal<S>,
  key: K,
): MutableSignal<S[K]> {
  return new Lens(source, key);
}

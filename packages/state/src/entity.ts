import { MutableSignal } from './mutable-signal';

/** A mutable signal with an id. */
export class Entity<T> extends MutableSignal<T> {
  readonly id: string;

  constructor(id: string, data: T) {
    super(data);
    this.id = id;
  }
}

/** A mutable signal with an id. */
export function entity<T>(id: string, data: T): Entity<T> {
  return new Entity(id, data);
}

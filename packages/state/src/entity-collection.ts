import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { Entity } from './entity';

/** Entities by id. Changing one wakes only its readers; adding or removing wakes iteration. */
export interface EntityCollection<T extends { id: string }> extends Iterable<Entity<T>> {
  /** The ids, in the order added. */
  readonly ids: ReadonlySignal<readonly string[]>;
  /** How many entities there are. Reactive. */
  readonly size: number;
  /** Makes an entity of each item. An id that is taken is an error, and then none is added. */
  add(...items: T[]): void;
  /** The entity with this id, or an error. A reader wakes if that entity is removed. */
  get(id: string): Entity<T>;
  /** Whether there is such an entity. A reader wakes only when the answer changes. */
  has(id: string): boolean;
  /** Removes those of the ids that are there. */
  remove(...ids: string[]): void;
}

/** An empty collection of entities. */
export function createEntityCollection<T extends { id: string }>(): EntityCollection<T> {
  const entities = new Map<string, Entity<T>>();
  const version = signal(0);
  const tracked = (): Map<string, Entity<T>> => (void version.value, entities);
  const ids = computed(() => Object.freeze([...tracked().keys()]));
  // The computed stands between the reader and `version`, so other ids do not wake it.
  const find = (id: string): Entity<T> | undefined => computed(() => tracked().get(id)).value;

  return {
    ids,
    get size() {
      return tracked().size;
    },
    add(...items) {
      const added = new Set<string>();
      for (const item of items) {
        if (typeof item?.id !== 'string') throw new TypeError('An entity needs a string "id"');
        if (entities.has(item.id) || added.has(item.id)) {
          throw new Error(`There is already an entity "${item.id}"`);
        }
        added.add(item.id);
      }
      for (const item of items) entities.set(item.id, new Entity(item.id, item));
      if (items.length > 0) version.value = version.peek() + 1;
    },
    get(id) {
      const found = find(id);
      if (!found) throw new Error(`There is no entity "${id}": check with has(id) first`);
      return found;
    },
    has: (id) => computed(() => tracked().has(id)).value,
    remove(...unwanted) {
      const before = entities.size;
      for (const id of unwanted) entities.delete(id);
      if (entities.size < before) version.value = version.peek() + 1;
    },
    [Symbol.iterator]: () => [...tracked().values()].values(),
  };
}

export { batch, computed, effect, signal, untracked } from '@preact/signals-core';
export type { ReadonlySignal, Signal } from '@preact/signals-core';
export { Entity, entity } from './entity';
export { createEntityCollection, type EntityCollection } from './entity-collection';
export { MutableSignal, mutableSignal } from './mutable-signal';

export { createKeeper, type Keeper, type KeeperField, type KeeperOptions } from './create-keeper';
export type { InferKeeper, KeeperPath } from './infer';
export { KeeperError } from './keeper-error';

export type { Events, Push } from './events';
export { render } from './render';
export { name, outcome, registry, version } from './rules';
export {
  createInitialState,
  type Kind,
  type Piece,
  type Player,
  players,
  type State,
} from './state';

export { render } from './render';
export { name, outcome, registry, version } from './rules';
export {
  type Card,
  createInitialState,
  determinize,
  type Grower,
  options,
  players,
  type State,
  type View,
  view,
} from './state';
export { type CardKind, cards, type Crop, crops } from './tables';

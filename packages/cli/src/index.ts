export { loadGame } from './game/load';
export { type GameSource, resolveGame } from './game/source';

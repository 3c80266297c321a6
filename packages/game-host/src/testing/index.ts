export { playInputs, type TestInput } from './play-inputs';
export { startGame, type StartOptions } from './start-game';

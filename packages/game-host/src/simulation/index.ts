export { fingerprint } from '../fingerprint';
export { outcomeOf } from '../module';
export { nextMacrotask } from '../rules/macrotask';
export { type Sampler, sampler } from './sampler';
export type { Simulation, SimulationMode, SimulationMove } from './simulation';
export { type Simulator, simulator } from './simulator';

export { render } from './render';
export * from './rules';

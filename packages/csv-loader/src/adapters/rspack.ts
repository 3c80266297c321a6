export { csvLoader, default } from './webpack';

export { default, csvLoader } from '@boardgame-core/csv-loader/esbuild';

export { default, raw } from '@boardgame-core/csv-loader/loader';

/* eslint-disable @typescript-eslint/no-require-imports, no-undef -- this is CommonJS */
const adapter = require('@boardgame-core/csv-loader/rollup');

exports.__esModule = true;
exports.default = adapter.default;
exports.csvLoader = adapter.csvLoader;

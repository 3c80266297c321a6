/* eslint-disable @typescript-eslint/no-require-imports, no-undef -- this is CommonJS */
const adapter = require('@boardgame-core/csv-loader/esbuild');

exports.__esModule = true;
exports.default = adapter.default;
exports.csvLoader = adapter.csvLoader;

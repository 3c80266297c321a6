/* eslint-disable @typescript-eslint/no-require-imports, no-undef -- this is CommonJS */
const adapter = require('@boardgame-core/csv-loader/loader');

exports.__esModule = true;
exports.default = adapter.default;
exports.raw = adapter.raw;

const adapter = require('@boardgame-core/csv-loader/esbuild');

exports.__esModule = true;
exports.default = adapter.default;
exports.csvLoader = adapter.csvLoader;

const adapter = require('@boardgame-core/csv-loader/loader');

exports.__esModule = true;
exports.default = adapter.default;
exports.raw = adapter.raw;

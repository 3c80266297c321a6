// For `node --import @boardgame-core/csv-loader/register`, or an import before the tables load.
import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { loadAndWarn } from '../node/hooks';
import { TABLE_FILE } from '../node/load-table';
import { ownFile } from '../node/own-file';
import { rowsOf } from '../node/table-module';

register(pathToFileURL(ownFile('hooks.js')));

// Outside a `"type": "module"` package, TypeScript runners turn an import into a `require`, which
// those hooks do not see.
const { extensions } = createRequire(import.meta.url);
for (const extension of ['.csv', '.CSV']) {
  const other = extensions[extension];
  extensions[extension] = (module, path): unknown => {
    if (!TABLE_FILE.test(path)) return (other ?? extensions['.js'])(module, path);
    return (module.exports = { __esModule: true, default: rowsOf(loadAndWarn(path)) });
  };
}

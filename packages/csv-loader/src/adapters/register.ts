// For `node --import @boardgame-core/csv-loader/register`, or an import before the tables load.
import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { loadAndWarn } from '../node/hooks';
import { TABLE_FILE } from '../node/load-table';
import { ownFile } from '../node/own-file';
import { rowsOf } from '../node/table-module';

register(pathToFileURL(ownFile('hooks.js')));

// Outside a `"type": "module"` package, TypeScript runners turn an import into a `require`, which
// those hooks do not see. The `.js` handler is the one that gets files of unknown kinds.
const { extensions } = createRequire(import.meta.url);
const loadScript = extensions['.js'];
extensions['.js'] = (module, name): unknown => {
  // tsx adds a query to the names of the files that it loads.
  const path = name.replace(/\?[^/\\]*$/, '');
  if (!TABLE_FILE.test(path)) return loadScript(module, name);
  return (module.exports = { __esModule: true, default: rowsOf(loadAndWarn(path)) });
};

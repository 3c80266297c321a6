import { writeSync } from 'node:fs';
import type { LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { formatFault } from '../fault';
import { loadTable, TABLE_FILE, type LoadedTable } from './load-table';
import { tableModule } from './table-module';

export function loadAndWarn(path: string): LoadedTable {
  const table = loadTable(path);
  // The error of a faulty table lists its warnings. Hooks run on a thread whose console can be
  // cut off when the program ends, so these go straight to the descriptor.
  if (table.faults.length === 0) {
    for (const warning of table.warnings) writeSync(2, `Warning: ${formatFault(warning)}\n`);
  }
  return table;
}

export const load: LoadHook = (url, context, nextLoad) => {
  if (!url.startsWith('file:') || !TABLE_FILE.test(new URL(url).pathname)) {
    return nextLoad(url, context);
  }
  const source = tableModule(loadAndWarn(fileURLToPath(url)));
  return { format: 'module', source, shortCircuit: true };
};

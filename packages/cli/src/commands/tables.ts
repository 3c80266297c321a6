import { relative } from 'node:path';
import { checkTables, formatFault } from '@boardgame-core/csv-loader/node';
import { defineCommand } from '../args/command';
import { EXIT, UsageError } from '../failure';
import { counted, print, printError } from '../output';

export const command = defineCommand({
  positionals: ['[paths...]'],
  details: `A folder is searched for .schema.csv files; the default is the current one.
Each table with no fault gets a declaration file beside it.`,
  options: {
    check: { help: 'Write nothing, and fail if a declaration is out of date' },
    encoding: {
      value: '<name>',
      help: 'For files that are not UTF-8, such as gbk or windows-1252',
    },
    delimiter: { value: '<character>', help: 'What separates cells, if it cannot be detected' },
    decimal: { value: '<mark>', help: 'The decimal mark: "." or ","' },
  },

  run({ positionals, options: { check, encoding, delimiter, decimal } }) {
    if (decimal !== undefined && decimal !== '.' && decimal !== ',') {
      throw new UsageError(
        `Expected --decimal to be "." or ",", but got ${JSON.stringify(decimal)}.`,
      );
    }
    const paths = positionals.length > 0 ? positionals : ['.'];
    const how = { declarations: !check, encoding, delimiter, decimal } as const;
    const { tables, faults, warnings } = checkTables(paths, how);
    if (tables.length === 0) throw new Error(`There is no .schema.csv file in ${paths.join(', ')}`);

    let stale = 0;
    for (const { path, rows, declaration } of tables) {
      if (!declaration) continue;
      const file = relative('.', declaration.path);
      const notes = {
        unchanged: '',
        written: `, wrote ${file}`,
        stale: `, ${file} is out of date`,
      };
      print(`${relative('.', path)}: ${counted(rows.length, 'row')}${notes[declaration.status]}`);
      if (declaration.status === 'stale') stale++;
    }
    for (const warning of warnings) printError(`Warning: ${formatFault(warning)}`);
    for (const fault of faults) printError(formatFault(fault));
    print(`${counted(tables.length, 'table')}, ${counted(faults.length, 'fault')}.`);
    return faults.length > 0 || (check && stale > 0) ? EXIT.failed : EXIT.ok;
  },
});

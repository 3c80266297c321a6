import { createRequire } from 'node:module';
import { unknownName } from '@boardgame-core/commands/engine';
import { commandHelp, overview } from './args/help';
import { parseArguments } from './args/parse';
import { EXIT, explain, UsageError } from './failure';
import { print, printError } from './output';
import { subcommands } from './subcommands';

/** Runs `boardgame` with these arguments, and gives its exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  const [name = '--help', ...rest] = argv[0] === 'help' ? [...argv.slice(1, 2), '--help'] : argv;
  const entry = subcommands.find((candidate) => candidate.name === name);
  try {
    if (!entry) return runBare(name);
    const { command } = await entry.load();
    const given = parseArguments(command, rest);
    if (given !== 'help') return await command.run(given);
    print(commandHelp(entry, command));
    return EXIT.ok;
  } catch (error) {
    printError(explain(error));
    if (!(error instanceof UsageError)) return EXIT.failed;
    printError(`See "boardgame ${entry ? `${name} ` : ''}--help".`);
    return EXIT.usage;
  }
}

function runBare(argument: string): number {
  if (argument === '--help' || argument === '-h') print(overview(subcommands));
  else if (argument === '--version' || argument === '-v') print(ownVersion());
  else {
    const names = subcommands.map(({ name }) => name);
    throw new UsageError(unknownName('command', argument, [...names, '--help', '--version']));
  }
  return EXIT.ok;
}

function ownVersion(): string {
  const manifest: unknown = createRequire(import.meta.url)('@boardgame-core/cli/package.json');
  return (manifest as { version: string }).version;
}

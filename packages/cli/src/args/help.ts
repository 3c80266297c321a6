import { definitions } from '../output';
import type { CliCommand, Subcommand } from './command';

/** The text of `boardgame --help`. */
export function overview(subcommands: readonly Subcommand[]): string {
  return [
    'Usage: boardgame <command> [options]',
    `Commands:\n${definitions(subcommands.map(({ name, summary }) => [name, summary]))}`,
    '"boardgame <command> --help" explains a command. "boardgame --version" gives the version.',
  ].join('\n\n');
}

/** The text of `boardgame <command> --help`. */
export function commandHelp({ name, summary }: Subcommand, command: CliCommand): string {
  const options = Object.entries(command.options).map(
    ([option, { value, help, repeat }]): [string, string] => [
      value ? `--${option} ${value}` : `--${option}`,
      repeat ? `${help} (repeatable)` : help,
    ],
  );
  return [
    ['Usage: boardgame', name, ...command.positionals, '[options]'].join(' '),
    `${summary}.`,
    ...(command.details ? [command.details] : []),
    `Options:\n${definitions([...options, ['-h, --help', 'Show this help']])}`,
  ].join('\n\n');
}

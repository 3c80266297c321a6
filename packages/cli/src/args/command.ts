/** One `--option` of a command. */
export interface OptionSpec {
  readonly help: string;
  /** What it takes, such as `<file>`. With none, it is a flag. */
  readonly value?: string;
  /** Whether it may be given more than once. */
  readonly repeat?: true;
}

type OptionSpecs = Readonly<Record<string, OptionSpec>>;

type ValueOf<Spec> = Spec extends { repeat: true }
  ? string[]
  : Spec extends { value: string }
    ? string | undefined
    : boolean;

/** A command line that fits its command. */
export interface Arguments<Specs = OptionSpecs> {
  readonly positionals: string[];
  readonly options: { readonly [Name in keyof Specs]: ValueOf<Specs[Name]> };
}

/** What a file in commands/ exports as `command`. */
export interface CliCommand<Specs = OptionSpecs> {
  /** Such as `['<file>']`, `['[game]']` or `['[paths...]']`. They set how many are accepted. */
  readonly positionals: readonly string[];
  readonly options: Specs;
  /** Paragraphs for `--help`. */
  readonly details?: string;
  /** Gives the exit code. What it throws is printed: a `UsageError` exits with 2, the rest with 1. */
  run(given: Arguments<Specs>): number | Promise<number>;
}

/** A row of the table of commands. */
export interface Subcommand {
  readonly name: string;
  readonly summary: string;
  readonly load: () => Promise<{ command: CliCommand }>;
}

/** Types a command's `run` by its options. */
export function defineCommand<const Specs extends OptionSpecs>(
  command: CliCommand<Specs>,
): CliCommand {
  return command;
}

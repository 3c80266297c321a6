import { parseArgs } from 'node:util';
import { unknownName } from '@boardgame-core/commands/engine';
import { UsageError } from '../failure';
import type { Arguments, CliCommand } from './command';

/** Reads a command's arguments, or sees that they ask for help. Throws a `UsageError` on a misfit. */
export function parseArguments(command: CliCommand, args: string[]): Arguments | 'help' {
  const specs = new Map(Object.entries(command.options));
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(
      [...specs].map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }]),
    ),
    // Strict mode would refuse `--seed -1`, and suggests nothing for a mistyped name.
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === 'option');
  if (given.some(({ rawName }) => rawName === '--help' || rawName === '-h')) return 'help';

  for (const { name, rawName, value, inlineValue } of given) {
    const spec = specs.get(name);
    if (!spec) {
      const known = [...specs.keys()].map((key) => `--${key}`);
      throw new UsageError(unknownName('option', rawName, known));
    }
    if (!spec.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (spec.value && (!value || (!inlineValue && value.startsWith('--')))) {
      throw new UsageError(`Expected a value: ${rawName} ${spec.value}`);
    }
  }
  checkCount(command.positionals, positionals);

  const options = [...specs].map(([name, spec]) => {
    const values = given.filter((token) => token.name === name).map(({ value }) => value);
    if (spec.repeat) return [name, values];
    if (values.length > 1) throw new UsageError(`--${name} is given more than once.`);
    return [name, spec.value ? values[0] : values.length > 0];
  });
  return { positionals, options: Object.fromEntries(options) as Arguments['options'] };
}

function checkCount(expected: readonly string[], given: readonly string[]): void {
  const missing = expected[given.length];
  if (missing?.startsWith('<')) throw new UsageError(`Expected ${missing}.`);
  if (given.length > expected.length && !expected.at(-1)?.includes('...')) {
    throw new UsageError(`Unexpected argument ${JSON.stringify(given[expected.length])}.`);
  }
}

/** Reads the values of a repeated option such as `--bot X=mcts --bot O=random`. */
export function readPairs(option: string, form: string, values: string[]): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const text of values) {
    const split = text.indexOf('=');
    if (split < 1) {
      throw new UsageError(`Expected ${option} ${form}, but got ${JSON.stringify(text)}.`);
    }
    const key = text.slice(0, split);
    if (pairs.has(key)) throw new UsageError(`${option} ${key} is given more than once.`);
    pairs.set(key, text.slice(split + 1));
  }
  return pairs;
}

/** Reads an option such as `--games 500`, or gives the default if it was left out. */
export function readCount(
  option: string,
  text: string | undefined,
  fallback: number,
  max: number,
): number {
  if (text === undefined) return fallback;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= max) return Number(text);
  throw new UsageError(
    `Expected ${option} to be a whole number from 1 to ${max}, but got ${JSON.stringify(text)}.`,
  );
}

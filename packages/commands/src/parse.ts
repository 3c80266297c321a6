import { ParseError } from 'inline-schema';
import { type Command, setOwn } from './command';
import { type Token, tokenize } from './tokenize';

/** A dash or two and a name, perhaps with `=value`. `-1` and `-` are values. */
export const SWITCH = /^--?([\p{L}_][\p{L}\p{N}_-]*)(?:=(.*))?$/su;

/**
 * For the options of a parsed command: how many parameters stood before each. A schema that turns
 * out to know an option as a flag uses it to put the swallowed parameter back in its place.
 */
export const optionPlaces = new WeakMap<object, Map<string, number>>();

function asSwitch(token: Token): RegExpExecArray | null {
  return token.quoted ? null : SWITCH.exec(token.text);
}

/**
 * Splits command text into its parts, leaving every value as text.
 * Throws a `ParseError` for an unclosed quote or bracket, or an option that is given twice.
 */
export function parseCommand(text: string): Command<string[], Record<string, string>> {
  const tokens = tokenize(text);
  const command: Command<string[], Record<string, string>> = {
    name: tokens[0]?.text ?? '',
    params: [],
    flags: {},
    options: {},
  };
  const places = new Map<string, number>();
  for (let index = 1; index < tokens.length; index++) {
    const token = tokens[index]!;
    const [, name, attached] = asSwitch(token) ?? [];
    if (name === undefined) {
      command.params.push(token.text);
      continue;
    }
    if (Object.hasOwn(command.flags, name) || Object.hasOwn(command.options, name)) {
      throw new ParseError(`Expected ${switchText(name)} only once`, token.position);
    }
    const next = tokens[index + 1];
    if (attached !== undefined) {
      if (/^["']/.test(attached)) {
        throw new ParseError('Expected a space, not =, before a quoted value', token.position);
      }
      setOwn(command.options, name, attached);
    } else if (next && !asSwitch(next)) {
      setOwn(command.options, name, next.text);
      places.set(name, command.params.length);
      index++;
    } else {
      setOwn(command.flags, name, true);
    }
  }
  if (places.size > 0) optionPlaces.set(command.options, places);
  return command;
}

export function switchText(name: string): string {
  return (name.length > 1 ? '--' : '-') + name;
}

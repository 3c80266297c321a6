import {
  applyCommandSchema,
  commandUsage,
  parseCommand,
  parseCommandSchema,
  parseCommandWithSchema,
  validateCommand,
} from '@boardgame-core/commands';
import fc from 'fast-check';
import { ParseError } from 'inline-schema';
import { expect, test } from 'vitest';
import { cases } from './schema-cases';

test.each(Object.entries(cases))('converts by a %s schema', (_, [schema, text, parts]) => {
  const command = { name: parseCommand(text).name, flags: {}, options: {}, ...parts };
  expect(parseCommandWithSchema(text, schema)).toEqual({ valid: true, command });
  expect(applyCommandSchema(command, parseCommandSchema(schema))).toEqual({ valid: true, command });
  expect(validateCommand(parseCommand(text), schema)).toEqual({ valid: true });
});

test('a parsed schema names its parts', () => {
  const schema = parseCommandSchema('move <card> [to:int...] [--force] [-x:number]');
  expect(schema).toEqual({
    name: 'move',
    params: [
      { name: 'card', required: true, variadic: false },
      { name: 'to', required: false, variadic: true, schema: { type: 'int' } },
    ],
    flags: { force: { name: 'force' } },
    options: { x: { name: 'x', required: false, schema: { type: 'number' } } },
  });
  expect(commandUsage(schema)).toBe('move <card> [to:int...] [--force] [-x:number]');
});

test('flags give back the parameters after them, in order', () => {
  const result = parseCommandWithSchema('go a -f b c -g d e', 'go <all...> [-f] [-g]');
  expect(result).toMatchObject({ command: { params: [...'abcde'], flags: { f: true, g: true } } });
});

test.each([
  ['', 0, /command name/],
  ['<a>', 0, /command name/],
  ['go to', 3, /<required> or \[optional\]/],
  ['go <to', 3, /closing >/],
  ['go <a><b>', 6, /a space/],
  ['go <>', 4, /parameter name/],
  ['go <a> <a>', 8, /only once/],
  ['go [a] <b>', 8, /<b> before \[a\]/],
  ['go <a...> [b]', 11, /no parameter after/],
  ['go <--f>', 4, /cannot be required/],
  ['go <a:[int; ]>', 12, /./],
])('the schema %j fails where it is malformed', (text, position, reason) => {
  expect(() => parseCommandSchema(text)).toThrow(reason);
  expect(() => parseCommandSchema(text)).toThrow(expect.objectContaining({ position }));
});

test('any schema text parses or throws a ParseError inside the text', () => {
  const piece = fc.constantFrom(..."go|a| |<|>|[|]|:|...|-|--|int|0..2|;|'|\\|?".split('|'));
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = `go ${pieces.join('')}`;
      try {
        parseCommandSchema(text);
      } catch (error) {
        expect(error).toBeInstanceOf(ParseError);
        expect((error as ParseError).position).toBeLessThanOrEqual(text.length);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  ['play 9 cat', /<row> takes a whole number from 0 to 5, not "9"/],
  ['play 1x cat', /<row> takes/],
  ['play 1 dog', /<kind> takes kitten or cat, not "dog"/],
  ['play 1', /Missing <kind>: kitten or cat/],
  ['play 1 cat more', /Too many parameters: "more"/],
  ['play 1 cat --fats', /Unknown option "--fats". Did you mean "--fast"\?/],
  ['play 1 cat --fast=1', /--fast takes no value/],
  ['play 1 cat -x', /-x needs a value/],
  ['play 1 cat --constructor', /Unknown option/],
  ['paly 1 cat', /Unknown command "paly". Did you mean "play"\?/],
  ['play "1', /closing "/],
])('%s is refused with what is wrong and the usage', (text, reason) => {
  const usage = 'play <row:0..5> <kind:kitten|cat> [--fast] [-x:int]';
  const result = parseCommandWithSchema(text, usage);
  const [error] = result.valid ? [] : result.errors;
  expect(error).toMatch(reason);
  expect(error).toContain(`Usage: ${usage}`);
});

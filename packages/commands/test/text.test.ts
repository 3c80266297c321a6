import { formatCommand, parseCommand, parseCommandWithSchema } from '@boardgame-core/commands';
import fc from 'fast-check';
import { ParseError } from 'inline-schema';
import { describe, expect, test } from 'vitest';

describe('parseCommand', () => {
  test('splits a name, parameters, flags and options', () => {
    expect(parseCommand('move card1 hand --force -x 10')).toEqual({
      name: 'move',
      params: ['card1', 'hand'],
      flags: { force: true },
      options: { x: '10' },
    });
  });

  test.each([
    [`say "a b" 'c d'`, ['a b', 'c d']],
    [String.raw`say "a \"b\" \\"`, ['a "b" \\']],
    [`say "" "--loud"`, ['', '--loud']],
    [`say don't`, [`don't`]],
    ['go -1 -2.5 - --', ['-1', '-2.5', '-', '--']],
    ['put [[0; 1]; [2; 3]] x', ['[[0; 1]; [2; 3]]', 'x']],
    [String.raw`put [a\] b; "c] d"]`, [String.raw`[a\] b; "c] d"]`]],
    ['  go \t a\n', ['a']],
  ])('%s', (text, params) => {
    expect(parseCommand(text).params).toEqual(params);
  });

  test('reads negative and attached option values', () => {
    expect(parseCommand('go -x -1 --name=a=b').options).toEqual({ x: '-1', name: 'a=b' });
  });

  test.each([
    ['say "abc', 4, /closing "/],
    ['say "a"b', 7, /space after/],
    ['put [1; [2]', 4, /closing \]/],
    ['go -x 1 -x 2', 8, /only once/],
    ['go --name="a b"', 3, /space, not =/],
    [`put ${'['.repeat(5000)}`, 36, /32 deep/],
    ['x'.repeat(1e7), 16_384, /at most 16384/],
  ])('refuses bad text with its position (%#)', (text, position, reason) => {
    expect(() => parseCommand(text)).toThrow(reason);
    expect(() => parseCommand(text)).toThrow(expect.objectContaining({ position }));
  });

  test('keeps __proto__ as data', () => {
    const { options, flags } = parseCommand('go --__proto__ x --constructor');
    expect(Object.entries(options)).toEqual([['__proto__', 'x']]);
    expect(Object.entries(flags)).toEqual([['constructor', true]]);
  });
});

describe('formatCommand', () => {
  const awkward = fc.string({ unit: fc.constantFrom(...`ab1 -="'\\[];\n\u00a0é`), maxLength: 14 });
  const text = fc.oneof(awkward, fc.string({ unit: 'binary' }));

  test('writes any values so that they parse back', () => {
    const names = (...all: string[]) => fc.constantFrom(...all);
    const command = fc.record({
      name: text,
      params: fc.array(text),
      flags: fc.dictionary(names('f', 'force', 'toString'), fc.constant(true)),
      options: fc.dictionary(names('x', 'to-hand', '__proto__'), text),
    });
    fc.assert(
      fc.property(command, (given) => {
        expect(parseCommand(formatCommand(given))).toEqual(given);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test('any text is refused with a ParseError or survives a round trip', () => {
    fc.assert(
      fc.property(fc.array(awkward), (words) => {
        let parsed;
        try {
          parsed = parseCommand(words.join(' '));
        } catch (error) {
          return error instanceof ParseError;
        }
        expect(parseCommand(formatCommand(parsed))).toEqual(parsed);
      }),
      { seed: 2, numRuns: 3000 },
    );
  });

  test('writes converted values so that the schema converts them back', () => {
    const rows = fc.array(fc.tuple(text, fc.integer()));
    fc.assert(
      fc.property(rows, fc.integer(), fc.boolean(), text, (...params) => {
        const written = formatCommand({ name: 'put', params });
        const schema = 'put <rows:[string; int][]> <n:int> <on:boolean> <word>';
        expect(parseCommandWithSchema(written, schema)).toMatchObject({ command: { params } });
      }),
      { seed: 3, numRuns: 1000 },
    );
  });

  test('refuses what text cannot hold', () => {
    expect(() => formatCommand({ name: 'a', flags: { 'b c': true } })).toThrow(/name of letters/);
    expect(() => formatCommand({ name: 'a', params: [{}] })).toThrow(/text, numbers/);
  });
});

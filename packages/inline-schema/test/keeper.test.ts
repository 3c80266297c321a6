import fc from 'fast-check';
import { ParseError } from 'inline-schema';
import { createKeeper, KeeperError } from 'inline-schema/keeper';
import { expect, test } from 'vitest';

const Info = createKeeper('name string\nage int default:18');
const player = createKeeper(
  `
  # Who plays.
  id      string renamefrom:key copyas:slug
  level   2..4
  side    white | black default:black
  at      [row: int; col: int] default:1; 2 renamefrom:position
  ready   boolean
  limit   number?
  scores  int[]
  info    *Info
  friends *Info[]
  rival   *Info?
  `,
  { extends: { Info } },
);

test('fills what is missing or null with the default, else the empty value', () => {
  const empty = {
    ...{ id: '', slug: '', level: 2, side: 'black', at: [1, 2], ready: false, limit: null },
    ...{ scores: [], info: { name: '', age: 18 }, friends: [], rival: null },
  };
  expect(player.from()).toEqual(empty);
  expect(player.from({ side: null, info: null, limit: '', other: 1 })).toEqual(empty);
});

test('converts text, numbers and nested records', () => {
  const input = {
    ...{ key: 7, level: '3', position: ['4', 5], ready: 'TRUE', limit: ' 1.5 ', scores: '1; 2' },
    ...{ info: { name: ' a\\;b ', age: '20' }, friends: [{ name: 'Bo' }] },
  };
  expect(player.from(input)).toEqual({
    ...{ id: '7', slug: '7', level: 3, side: 'black', at: [4, 5], ready: true, limit: 1.5 },
    ...{ scores: [1, 2], info: { name: ' a\\;b ', age: 20 }, friends: [{ name: 'Bo', age: 18 }] },
    rival: null,
  });
});

test.each([
  [{ level: 5 }, 'level: Expected a whole number from 2 to 4, got 5'],
  [{ level: '' }, 'level: Expected a whole number from 2 to 4, got nothing'],
  [{ key: {} }, 'key: Expected text, got an object'],
  [{ limit: NaN }, 'limit: Expected a number, got NaN'],
  [{ ready: 1 }, 'ready: Expected true or false, got 1'],
  [{ at: [1] }, 'at: Expected [row: a whole number; col: a whole number], got a list of 1'],
  [{ scores: [1, 'x'] }, 'scores[1]: Expected a whole number, got "x"'],
  [{ friends: [{}, { age: 'old' }] }, 'friends[1].age: Expected a whole number, got "old"'],
  [{ info: 'Al' }, 'info: Expected a plain object, got "Al"'],
  [new URLSearchParams('level=3'), 'Expected a plain object, got a URLSearchParams'],
])('%j is an error that names its path', (input, message) => {
  expect(() => player.from(input)).toThrow(KeeperError);
  expect(() => player.from(input)).toThrow(message);
});

test('read converts one path and looks at nothing else', () => {
  const input = { level: 'bad', key: 1, scores: ['3', 'bad'], info: { name: 5, age: 'bad' } };
  expect(player.read(input, 'info.name')).toBe('5');
  expect(player.read(input, 'scores[0]')).toBe(3);
  expect(player.read(input, 'slug')).toBe('1');
  expect(player.read(input, 'at[1]')).toBe(2);
  expect(player.read(input, 'friends[3].age')).toBe(18);
  expect(player.read(input, 'rival.age')).toBe(null);
  expect(player.read({ scores: '4; 5' }, 'scores[1]')).toBe(5);
  expect(() => player.read(input, 'info.age')).toThrow('info.age: Expected a whole number');
});

test.each(['nope', 'info.nope', 'rival.nope', 'at[2]', 'level.x', 'scores[x]', 'info.', ''])(
  'the path %j is an error',
  (path) => expect(() => player.read({}, path as never)).toThrow('There is no'),
);

test('results share no list with the input, the default or each other', () => {
  const keeper = createKeeper('a int[] default:1 copyas:b');
  const first = keeper.from();
  first.a.push(2);
  expect([first.b, keeper.from().a]).toEqual([[1], [1]]);
  expect(keeper.from(first).a).not.toBe(first.a);
});

test('keys and fields list what a form needs', () => {
  const keeper = createKeeper('players 2..4 default:3 renamefrom:n copyas:seats\r\nfast boolean');
  expect(keeper.keys).toEqual(['n', 'players', 'seats', 'fast']);
  expect(keeper.fields).toEqual([
    {
      ...{ name: 'players', type: '2..4', schema: { type: 'range', min: 2, max: 4 } },
      ...{ default: 3, renameFrom: 'n', copyAs: 'seats' },
    },
    { name: 'fast', type: 'boolean', schema: { type: 'boolean' }, default: false },
  ]);
});

test('from accepts its own output and gives the same again', () => {
  const keeper = createKeeper(`
    a int renamefrom:x copyas:y
    b string? renamefrom:c
    c int default:4
    d int? default:2
    e string[]
  `);
  const values = fc.constantFrom(null, undefined, '', ' ', '1', 2, '"3"', ['a;b', null]);
  let accepted = 0;
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...keeper.keys), values), (input) => {
      let once;
      try {
        once = keeper.from(input);
      } catch (error) {
        if (error instanceof KeeperError) return;
        throw error;
      }
      accepted++;
      expect(keeper.from(JSON.parse(JSON.stringify(once)))).toEqual(once);
      expect(keeper.keys).toEqual(expect.arrayContaining(Object.keys(once)));
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(accepted).toBeGreaterThan(200);
});

test('__proto__ and constructor are ordinary keys', () => {
  const keeper = createKeeper('__proto__ int[]\nconstructor string');
  expect(JSON.stringify(keeper.from({}))).toBe('{"__proto__":[],"constructor":""}');
  const output = keeper.from(JSON.parse('{"__proto__":"1"}'));
  expect(Object.entries(output)[0]).toEqual(['__proto__', [1]]);
  expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
});

test.each([
  ['a', 1, 'a: Expected a type'],
  ['a int\nb [int', 12, 'b: Expected ";" or "]"'],
  ['a int\na int', 6, 'a is defined twice'],
  ['a int copyas:a', 13, 'a is defined twice'],
  ['a: int', 0, 'Expected a name'],
  ['a int renamefrom:', 17, 'Expected a name'],
  ['a int defualt:1', 6, 'the modifiers are'],
  ['a int default:1 default:2', 24, 'twice'],
  ['a 2..4 default:5', 15, 'from 2 to 4'],
  ['a *constructor', 2, 'no keeper "constructor"'],
  ['a int renamefrom:b\nb int renamefrom:a', 17, 'renamed or copied'],
])('%j is refused when it is defined', (text, position, reason) => {
  expect(() => createKeeper(text)).toThrow(ParseError);
  expect(() => createKeeper(text)).toThrow(reason);
  expect(() => createKeeper(text)).toThrow(new RegExp(`at position ${position}$`));
});

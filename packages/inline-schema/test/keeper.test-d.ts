import { createKeeper, type Keeper } from 'inline-schema/keeper';
import { expectTypeOf, test } from 'vitest';

const Info = createKeeper('name string\r\nage\tint\tdefault:18');
const player = createKeeper(
  `
  # Who plays.
  id      string renamefrom:key copyas:slug default:a b
  side    white | black default:black
  at      [row: int; name: string]
  scores  int[]
  info    *Info
  friends *Info[]
  rival   *Info?
  `,
  { extends: { Info } },
);
type Info = { name: string; age: number };

test('results follow the text', () => {
  expectTypeOf(player.from({})).toEqualTypeOf<{
    id: string;
    slug: string;
    side: 'white' | 'black';
    at: [number, string];
    scores: number[];
    info: Info;
    friends: Info[];
    rival: Info | null;
  }>();
  expectTypeOf(createKeeper(String('a int')).from({})).toEqualTypeOf<Record<string, unknown>>();
});

test('paths follow the text', () => {
  expectTypeOf(player.read({}, 'info.name')).toEqualTypeOf<string>();
  expectTypeOf(player.read({}, 'scores[0]')).toEqualTypeOf<number>();
  expectTypeOf(player.read({}, 'at[1]')).toEqualTypeOf<string>();
  expectTypeOf(player.read({}, 'friends[2].age')).toEqualTypeOf<number>();
  expectTypeOf(player.read({}, 'rival.age')).toEqualTypeOf<number | null>();
  // @ts-expect-error a misspelt field
  player.read({}, 'info.nmae');
  // @ts-expect-error the tuple has two items
  player.read({}, 'at[2]');
  // @ts-expect-error `key` is only a name in the input
  player.read({}, 'key');
});

test('any keeper can be held as a plain Keeper', () => {
  expectTypeOf(player).toExtend<Keeper>();
});

/** One table for the run-time parser and the type-level one: schema, input, converted command. */
export const cases = {
  plain: ['move <card> <to>', 'move c1 a;b', { params: ['c1', 'a;b'] }],
  typed: [
    'play <who> <row:number> <kind:kitten|cat>',
    'play w -1.5 cat',
    { params: ['w', -1.5, 'cat'] },
  ],
  optional: ['draw [count:1..3] [from]', 'draw 2', { params: [2] }],
  rest: ['sum <first:boolean> <rest...:int>', 'sum true 1 2', { params: [true, 1, 2] }],
  restAfterType: ['sum [rest:int...]', 'sum', { params: [] }],
  list: [
    'take [cells:[int; int][]]',
    'take [[0;1];[2;3]]',
    {
      params: [
        [
          [0, 1],
          [2, 3],
        ],
      ],
    },
  ],
  quoted: ["pick <cat:'big >] cat' | cat>", 'pick "big >] cat"', { params: ['big >] cat'] }],
  switches: [
    '  go\n <to> [--force] [-q] [-x: number] <--by:0..5>',
    'go --force home -x 1.5 --by 2',
    { params: ['home'], flags: { force: true, q: false }, options: { x: 1.5, by: 2 } },
  ],
} as const;

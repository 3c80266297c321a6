import { createRNG, pickOne, pickWeighted, rollDice, shuffled } from '@boardgame-core/rng';
import { expect, it } from 'vitest';

function scripted(...answers: number[]) {
  const asked: number[] = [];
  return { asked, nextInt: (n: number) => answers[asked.push(n) - 1]! };
}

it('keeps its sequences', () => {
  const rng = createRNG(12345);
  const drawn = [
    shuffled([...'abcdef'], rng).join(''),
    pickOne([...'abcdef'], rng),
    pickWeighted([...'abc'], [1, 2, 3], rng),
    pickWeighted([...'abc'], [0.5, 0.25, 0.25], rng),
    rollDice('3d6', rng).rolls.join(),
  ];
  expect(drawn.join(' ')).toMatchInlineSnapshot(`"adcebf c a c 6,5,3"`);
});

it('reaches each order by exactly one series of draws, and leaves the input alone', () => {
  const items = Object.freeze([...'abc']);
  const orders = [0, 1, 2].flatMap((i) => [0, 1].map((j) => shuffled(items, scripted(i, j))));
  expect(new Set(orders.map(String)).size).toBe(6);
});

it('gives each item as many tickets as its weight', () => {
  const picks = [0, 1, 2].map((n) => pickWeighted([...'abcde'], [0, 2, 0, 1, 0], scripted(n)));
  expect(picks).toEqual(['b', 'b', 'd']);
  expect(pickWeighted([0.1, 0.2, 0], (item) => item, scripted(2 ** 32 - 1))).toBe(0.2);
  expect(pickWeighted([5e-324, 0], (item) => item, scripted(2 ** 32 - 1))).toBe(5e-324);
});

it('refuses to pick from nothing', () => {
  const rng = createRNG(1);
  expect(() => pickOne([], rng)).toThrow(/at least one/);
  expect(() => pickWeighted(['a'], [0], rng)).toThrow(/add up/);
  expect(() => pickWeighted(['a', 'b'], [1, -1], rng)).toThrow(/Weight 1/);
  expect(() => pickWeighted(['a', 'b'], [1], rng)).toThrow(/1 weights for 2/);
});

it('rolls each die with one nextInt', () => {
  const rng = scripted(0, 5, 3);
  expect(rollDice('2d6 - D4 + 10', rng)).toEqual({ total: 13, rolls: [1, 6, 4] });
  expect(rng.asked).toEqual([6, 6, 4]);
});

it.each(['', 'd', '2d', '2d6+', '2d6 3', '2d6x', '1.5d6', 'd0', 'd6+10000d6', '1+'.repeat(200)])(
  'refuses the dice %j before rolling any',
  (notation) => {
    const rng = scripted();
    expect(() => rollDice(notation, rng)).toThrow(/dice/i);
    expect(rng.asked).toEqual([]);
  },
);

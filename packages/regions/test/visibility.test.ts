import * as r from '@boardgame-core/regions';
import { createRNG, shuffled } from '@boardgame-core/rng';
import { mutableSignal } from '@boardgame-core/state';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectInStep } from './invariants';

type Card = r.Part<{ rank: number; deck: string }>;
const json = (value: unknown) => JSON.stringify(value);

/** The same table every time for `me`. All that `me` cannot see follows from `secret`. */
function table(secret: number, sideShows = false) {
  const rng = createRNG(secret);
  const row = [{ name: 'i', min: 0 }];
  const grid = [{ name: 'x' }, { name: 'y' }];
  const state = {
    parts: {} as Record<string, Card>,
    deck: r.createRegion('deck', row, { visibleTo: 'nobody' }),
    hands: {
      me: r.createRegion('mine', row, { visibleTo: ['me'] }),
      you: r.createRegion('yours', grid, { visibleTo: ['you'] }),
    },
    piles: [{ bag: r.createRegion('bag', [], { visibleTo: [] }) }, r.createRegion('open', [])],
    turn: 3,
  };
  const [{ bag }, open] = state.piles as [{ bag: r.Region }, r.Region];
  const card = (rank: number): Card => {
    const fields = Object.entries({ rank, deck: rank % 2 ? 'odd' : 'even', sides: 2 });
    const template = Object.fromEntries(rank < 10 ? shuffled(fields, rng) : fields);
    return r.createPart(template as unknown as Card, `card-${rank}`);
  };
  const cards = Array.from({ length: 13 }, (_, rank) => card(rank));
  for (const part of shuffled(cards, rng)) state.parts[part.id] = part;
  r.moveToTop(cards.slice(10, 12), null, state.hands.me);
  r.moveToTop(cards[12]!, null, open);

  const unseen = [0, 1].map((n) => shuffled([0, 2, 4, 6, 8], rng).map((rank) => cards[rank + n]!));
  const cells: [r.Region, number[], number][] = [
    [state.deck, [0], 1],
    [state.deck, [1], 1],
    [state.deck, [5], 1],
    [state.hands.you, [0, 1], 2],
    [state.hands.you, [1, 0], 2],
    [bag, [], 3],
  ];
  let place = 0;
  const stacks = cells.map(([region, position, height]) => {
    const stack = Array.from({ length: height }, () => unseen[place++ % 2]!.pop()!);
    if (sideShows ? region === bag : rng.nextInt(2)) stack.forEach(r.flip);
    return { region, position, stack };
  });
  for (const { region, position, stack } of shuffled(stacks, rng)) {
    for (const part of stack) r.moveToRegion(part, null, region, position);
  }
  return state;
}

const keeps = fc.subarray(['deck', 'side'] as const);

it('shows the same bytes whatever the secrets are', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(), keeps, (one, two, keep) => {
      const [a, b] = [one, two].map((secret) => table(secret, keep.includes('side')));
      for (const player of ['me', null]) {
        const view = r.hideUnseen(a!, player, { keep });
        expect(json(view)).toBe(json(r.hideUnseen(b!, player, { keep })));
        expect(json(view)).not.toMatch(/"card-\d"/);
        expectInStep(view);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('deals the same bytes whatever the secrets are, and keeps the view', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(), fc.nat(), keeps, (one, two, seed, keep) => {
      const [a, b] = [one, two].map((secret) => table(secret, keep.includes('side')));
      const before = json(a);
      const dealt = r.dealUnseen(a!, 'me', createRNG(seed), { keep });
      expect(json(dealt)).toBe(json(r.dealUnseen(b!, 'me', createRNG(seed), { keep })));
      expect(json(r.hideUnseen(dealt, 'me', { keep }))).toBe(
        json(r.hideUnseen(a!, 'me', { keep })),
      );
      expect(Object.keys(dealt.parts).sort()).toEqual(Object.keys(a!.parts).sort());
      expect(Object.values(dealt.parts).every((c) => c.id === `card-${c.rank}`)).toBe(true);
      expectInStep(dealt);
      r.draw(dealt.deck, dealt.parts, r.createRegion('drawn', []));
      expect(json(a)).toBe(before);
    }),
    { seed: 2, numRuns: 60 },
  );
});

it('deals every arrangement equally often', () => {
  const state = { parts: {}, deck: r.createRegion('deck', [], { visibleTo: 'nobody' }) };
  r.addParts<r.Part>(state.parts, r.createParts({}, 4, 'c'), state.deck);
  const rng = createRNG(1);
  const counts = new Map<string, number>();
  for (let i = 0; i < 4800; i++) {
    const order = r.dealUnseen(state, 'me', rng).deck.childIds.join();
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect(counts.size).toBe(24);
  // Chi-squared with 23 degrees of freedom, at p = 0.001.
  expect([...counts.values()].reduce((sum, n) => sum + (n - 200) ** 2 / 200, 0)).toBeLessThan(49.7);
});

it('shows what lies where, and passes on what is seen untouched', () => {
  const live = mutableSignal(table(1));
  live.produce((s) => s.turn++);
  const view = r.hideUnseen(live.value, 'me', { keep: ['deck'] });
  expect(r.findRegions(view).map(({ id, childIds }) => `${id} ${childIds.length}`)).toEqual([
    'deck 3',
    'mine 2',
    'yours 4',
    'bag 3',
    'open 1',
  ]);
  expect(r.topPart(view.deck, view.parts)).toStrictEqual({
    id: '~back:deck:2',
    regionId: 'deck',
    position: [5],
    isBack: true,
    deck: 'even',
  });
  expect(r.partsIn(view.hands.me, view.parts).some(r.isBack)).toBe(false);
  expect(view.parts['card-10']).toBe(live.value.parts['card-10']);
  expect(view.hands.me).toBe(live.value.hands.me);
});

it('takes any text for an id, even one that a back would have', () => {
  const odd = ['~back:deck:0', '__proto__', 'constructor'].map((id) => r.createPart({}, id));
  const deck = r.createRegion('deck', [], { visibleTo: 'nobody' });
  r.moveToTop(odd.slice(1), null, deck);
  const state = { deck, parts: Object.fromEntries(odd.map((part) => [part.id, part])) };
  const backs = Object.values(r.hideUnseen(state, null).parts).map(r.isBack);
  expect(backs).toEqual([false, true, true]);
  expect(Object.keys(r.dealUnseen(state, null, createRNG(1)).parts)).toContain('__proto__');
});

it('shows nothing of a state that leaves a secret in doubt', () => {
  const view = (change: (state: ReturnType<typeof table>) => unknown) => () => {
    const state = table(1);
    change(state);
    r.hideUnseen(state, 'me');
  };
  const doubt = /Cannot tell who may see/;
  expect(view((s) => s.deck.childIds.pop())).toThrow(doubt);
  expect(view((s) => r.moveToTop(r.topPart(s.deck, s.parts)!, null, s.hands.me))).toThrow(doubt);
  expect(view((s) => r.moveToTop(s.parts['card-10']!, null, s.deck))).toThrow(doubt);
  expect(view((s) => (s.hands.you.id = 'mine'))).toThrow(/two regions "mine"/);
  expect(view((s) => (s.deck.visibleTo = 'me' as never))).toThrow(/list of players/);
  expect(view((s) => s.piles.push(s.piles as never))).toThrow(/over 64 deep/);
  expect(() => r.hideUnseen({} as never, 'me')).toThrow(/field "parts"/);
  expect(() => r.hideUnseen(table(1), 'me', { keep: ['id' as never] })).toThrow(/cannot keep/);
});

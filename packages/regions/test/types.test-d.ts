import * as r from '@boardgame-core/regions';
import type { RNG } from '@boardgame-core/rng';
import { expectTypeOf, it } from 'vitest';

type Card = r.Part<{ kind: 'kitten' | 'cat'; deck: number }>;
interface State {
  parts: Record<string, Card>;
  hand: r.Region;
}
declare const state: State;
declare const rng: RNG;

it('keeps the fields of parts', () => {
  state.parts.a = r.createPart({ kind: 'cat', deck: 1 }, 'a');
  r.addParts(state.parts, r.createParts({ kind: 'cat', deck: 1 }, 2, 'b'), state.hand);
  r.addParts(state.parts, [r.createPart({ kind: 'cat', deck: 1, position: [] }, 'c')]);
  // @ts-expect-error: not a kind
  r.addParts(state.parts, r.createParts({ kind: 'dog', deck: 1 }, 2, 'b'));
  expectTypeOf(r.findPartById(state.parts, 'a')!.kind).toEqualTypeOf<'kitten' | 'cat'>();
  expectTypeOf(r.getPartAtPosition(state.parts, 'hand', [0])!.deck).toBeNumber();
  expectTypeOf(r.draw(state.hand, state.parts, state.hand)).toEqualTypeOf<Card[]>();
});

it('tells a back from a part', () => {
  const view = r.hideUnseen(state, 'me', { keep: ['deck'] });
  const top = r.topPart(view.hand, view.parts)!;
  expectTypeOf(top.deck).toBeNumber();
  // @ts-expect-error: it may be a back
  void top.kind;
  if (!r.isBack(top)) expectTypeOf(top).toEqualTypeOf<Card>();
  const found = r.findPartById(view.parts, 'a')!;
  if (!r.isBack(found)) expectTypeOf(found.kind).toEqualTypeOf<'kitten' | 'cat'>();
  // @ts-expect-error: not a field
  r.hideUnseen(state, 'me', { keep: ['dekc'] });
  expectTypeOf(r.dealUnseen(state, 'me', rng, { keep: ['deck'] })).toEqualTypeOf<State>();
  expectTypeOf(r.hideUnseen<State>).returns.toEqualTypeOf<r.StateView<State>>();
});

import { createEntityCollection, effect, entity, mutableSignal } from '@boardgame-core/state';
import { Signal } from '@preact/signals-core';
import { describe, expect, it } from 'vitest';

function record<T>(read: () => T) {
  const seen: T[] = [];
  effect(() => void seen.push(read()));
  return seen;
}

describe('produce', () => {
  const create = () => mutableSignal({ count: 0, list: [{ n: 1 }], chosen: { n: 0 } });

  it('publishes a frozen value that shares what did not change', () => {
    const state = create();
    const seen = record(() => state.value);
    state.produce((s) => s.count++);
    state.produce((s) => (s.count = 1));
    expect(state).toBeInstanceOf(Signal);
    expect(seen.map((s) => s.count)).toEqual([0, 1]);
    expect(seen[1]!.list).toBe(seen[0]!.list);
    expect(() => state.value.list.pop()).toThrow(TypeError);
  });

  it('does not subscribe its caller', () => {
    const state = create();
    effect(() => state.produce((s) => s.count++));
    state.produce((s) => s.count++);
    expect(state.value.count).toBe(2);
  });

  it('changes nothing when the recipe throws', () => {
    const state = create();
    expect(() =>
      state.produce((s) => {
        s.count = 5;
        throw new Error('no');
      }),
    ).toThrow('no');
    state.produce((s) => s.count++);
    expect(state.value.count).toBe(1);
  });

  it('ignores what an edit happens to return', () => {
    const state = create();
    const chosen = { n: 7 };
    state.produce((s) => s.list.find((item) => item.n === 1));
    state.produce((s) => s.list.splice(9, 1));
    state.produce((s) => s.list.pop());
    state.produce((s) => (s.chosen = chosen));
    state.produce((s) => (s.chosen = chosen));
    expect(state.value).toEqual({ count: 0, list: [], chosen });
  });

  it('refuses a recipe that returns a replacement', () => {
    const state = create();
    const first = state.value;
    state.produce((s) => s.count++);
    expect(() => state.produce((s) => ({ ...s, count: 2 }))).toThrow(/assign \.value/);
    expect(() => state.produce(() => first)).toThrow(/assign \.value/);
    expect(() => mutableSignal([1]).produce((s) => [...s, 2])).toThrow(/assign \.value/);
  });

  it('refuses an async recipe, with no unhandled rejection', async () => {
    const state = create();
    expect(() =>
      state.produce(async (s) => {
        s.count++;
        await Promise.resolve();
        s.count++;
      }),
    ).toThrow(/cannot be async/);
    await new Promise((resolve) => setTimeout(resolve));
    expect(state.value.count).toBe(0);
  });

  it('replaces a primitive with the result', () => {
    const count = mutableSignal(NaN);
    count.produce(() => 1);
    count.produce((n) => n + 1);
    count.produce(() => {});
    expect(count.value).toBe(2);
    expect(() => mutableSignal(new Date()).produce(() => {})).toThrow(/plain objects/);
  });

  it('never loses a nested write silently', () => {
    const state = create();
    expect(() => state.produce(() => state.produce((s) => s.count++))).toThrow(/inside another/);
    expect(state.value.count).toBe(0);
    expect(() => state.produce(() => void (state.value = create().value))).toThrow(/was assigned/);
  });

  it('may run in an effect of the same signal, or a recipe of another', () => {
    const [state, other] = [create(), create()];
    effect(() => {
      if (state.value.count === 1) state.produce((s) => s.count++);
    });
    state.produce((s) => {
      s.count++;
      other.produce((o) => o.list.push({ n: 2 }));
    });
    expect(state.value.count).toBe(2);
    expect(Object.isFrozen(other.value.list[1]!)).toBe(true);
  });
});

describe('entities', () => {
  function create() {
    const units = createEntityCollection<{ id: string; hp: number }>();
    units.add({ id: 'a', hp: 1 }, { id: '__proto__', hp: 2 });
    return units;
  }

  it('are mutable signals with an id', () => {
    const hero = entity('hero', { hp: 3 });
    hero.produce((h) => h.hp--);
    expect([hero.id, hero.value]).toEqual(['hero', { hp: 2 }]);
  });

  it('wake only the readers of what changed', () => {
    const units = create();
    const a = record(() => units.get('a').value.hp);
    const b = record(() => units.has('b') && units.get('b').value.hp);
    const listed = record(() => [...units].map((unit) => unit.id).join());
    units.get('__proto__').produce((unit) => unit.hp++);
    units.add({ id: 'b', hp: 5 });
    units.get('b').produce((unit) => unit.hp++);
    units.remove('b', '__proto__');
    units.remove('absent');
    expect(a).toEqual([1]);
    expect(b).toEqual([false, 5, 6, false]);
    expect(listed).toEqual(['a,__proto__', 'a,__proto__,b', 'a']);
    expect([units.size, units.ids.value]).toEqual([1, ['a']]);
  });

  it('refuse a taken or unknown id', () => {
    const units = create();
    expect(() => units.add({ id: 'b', hp: 0 }, { id: 'a', hp: 0 })).toThrow(/already.*"a"/);
    expect(units.has('b')).toBe(false);
    expect(() => units.get('constructor')).toThrow(/no entity "constructor"/);
  });
});

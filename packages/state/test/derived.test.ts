import {
  batch,
  createScope,
  history,
  lens,
  mutableSignal,
  reaction,
  select,
  signal,
  watch,
} from '@boardgame-core/state';
import { expect, it } from 'vitest';

it('select wakes readers only for a change to its piece', () => {
  const state = mutableSignal({ cards: [1, 2], turn: 0 });
  const seen: number[][] = [];
  const odd = (s: { cards: number[] }) => s.cards.filter((n) => n % 2);
  select(state, odd, (a, b) => a.join() === b.join()).subscribe((value) => seen.push(value));
  state.produce((s) => s.cards.push(4));
  state.produce((s) => s.cards.push(5));
  expect(seen).toEqual([[1], [1, 5]]);
});

it('lens reads and writes through to its source', () => {
  const state = mutableSignal({ seats: [{ score: 0 }, { score: 0 }], turn: 0 });
  const first = state.value;
  const seat = lens(lens(state, 'seats'), 1);
  const seen: number[] = [];
  lens(seat, 'score').subscribe((score) => seen.push(score));
  lens(seat, 'score').value = 2;
  seat.produce((s) => s.score++);
  state.produce((s) => s.turn++);
  expect(seen).toEqual([0, 2, 3]);
  expect(state.value).toEqual({ seats: [{ score: 0 }, { score: 3 }], turn: 1 });
  expect(first.seats[1]).toEqual({ score: 0 });
  expect(() => state.produce(() => seat.produce((s) => s.score++))).toThrow(/inside produce/);
});

it('lens takes any name for a key', () => {
  const scores = signal<Record<string, number>>({});
  const odd = lens(scores, '__proto__');
  expect(odd.value).toBeUndefined();
  odd.value = 1;
  expect(JSON.stringify(scores.value)).toBe('{"__proto__":1}');
});

it('reaction tracks only its deps, and cleans up', () => {
  const [n, other] = [signal(1), signal('a')];
  const log: string[] = [];
  const stop = reaction(
    () => n.value > 1,
    (big, before) => {
      log.push(`${before} ${big} ${other.value}`);
      return () => log.push('clean');
    },
  );
  other.value = 'b';
  n.value = 2;
  n.value = 3;
  stop();
  n.value = 0;
  expect(log).toEqual(['undefined false a', 'clean', 'false true b', 'clean']);
  reaction([n, other], ([count, text]) => log.push(text.repeat(count)));
  n.value = 2;
  expect(log.at(-1)).toBe('bb');
});

it('watch keeps the latest result until stopped', () => {
  const score = signal(1);
  const gain = watch(score, (now, before = 0) => now - before);
  score.value = 5;
  expect(gain.value).toBe(4);
  gain.stop();
  score.value = 50;
  expect(gain.value).toBe(4);
});

it('a scope ends each item once, even if another throws', () => {
  const { use, unique, dispose } = createScope();
  const log: string[] = [];
  use({ stop: () => log.push('first') });
  use(() => expect.unreachable('broken'));
  unique('drag', () => log.push('old'));
  unique('drag', unique('drag', { dispose: () => log.push('new') }));
  expect(log).toEqual(['old']);
  expect(dispose).toThrow('broken');
  dispose();
  use(() => log.push('late'));
  expect(log).toEqual(['old', 'new', 'first', 'late']);
  expect(() => use({} as never)).toThrow(/stop or dispose/);
});

it('history restores, branches and forgets past its limit', () => {
  const n = signal(0);
  const past = history(n, { limit: 3 });
  for (const value of [1, 2, 3]) n.value = value;
  past.restore(0);
  expect([n.value, past.canUndo.value, past.undo(), past.redo()]).toEqual([1, false, false, true]);
  batch(() => {
    n.value = 9;
    past.undo();
  });
  expect([n.value, past.entries.value, past.canRedo.value]).toEqual([2, [1, 2, 9], true]);
  expect(() => past.restore(3)).toThrow(/expected 0 to 2/);
  past.stop();
  n.value = 7;
  expect(past.entries.value).toEqual([1, 2, 9]);
  expect(() => history(n, { limit: 0 })).toThrow(/from 1/);
});

import { Prompt } from '@boardgame-core/commands/engine';
import { expect, test } from 'vitest';

const fixed = (length: number) => Array.from({ length }, (_, i) => `<p${i}:0..0>`).join(' ');

test('lists every command in order, with the last value changing fastest', () => {
  const moves = new Prompt('go <a:[0..1; boolean]> [b:7..7]').moves();
  expect(moves.map(({ text }) => text)).toEqual(
    ['[0; true]', '[0; false]', '[1; true]', '[1; false]'].flatMap((a) => [`go ${a}`, `go ${a} 7`]),
  );
  expect(new Prompt(`go <a:0..99> <b:0..99> ${fixed(20)}`).moves()).toHaveLength(10_000);
});

test.each([
  ['parameters', `go <a:0..9999> ${fixed(1000)}`],
  ['items', `go <a:[0..9999${';0..0'.repeat(2000)}]>`],
  ['letters', `go <a:0..9999> <b:'${'x'.repeat(10_000)}'>`],
])('a schema whose commands have too many %s to list is open-ended', (_, schema) => {
  expect(new Prompt(schema).openEnded).toBe(true);
});

import { createGameHost, type GameHost, loadGameHost } from '@boardgame-core/game-host';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { market, picture } from './games';

function inputAt(host: GameHost, pick: number) {
  const inputs = host.prompts.value.flatMap(({ player }) =>
    host.legalMoves(player).map((text) => [text, player] as const),
  );
  return inputs[pick % inputs.length]!;
}

async function playOut(host: GameHost, picks: number[]) {
  for (let turn = 0; host.prompts.value.length > 0; turn++) {
    expect(await host.submit(...inputAt(host, picks[turn % picks.length]!))).toBeNull();
  }
  return host.state.value;
}

const seeds = fc.oneof(fc.nat(), fc.string());
const picks = fc.array(fc.nat(50), { minLength: 12, maxLength: 12 });

describe.each([
  { checkpoints: true, counted: true },
  { checkpoints: true, counted: false },
  { checkpoints: false, counted: true },
  { checkpoints: false, counted: false },
])('random games with %o', (style) => {
  const game = market(style);
  const atEveryStep = (check: (host: GameHost, picks: number[]) => Promise<void>) =>
    fc.assert(
      fc.asyncProperty(seeds, picks, async (seed, picks) => {
        const host = createGameHost(game, { seed });
        await host.setup();
        for (let turn = 0; host.prompts.value.length > 0; turn++) {
          expect(await host.submit(...inputAt(host, picks[turn % 12]!))).toBeNull();
          await check(host, picks);
        }
        expect(host.outcome.value).not.toBeNull();
      }),
      { seed: 1, numRuns: 10 },
    );

  test('a loaded save is the same match, down to its later rolls', () =>
    atEveryStep(async (host, picks) => {
      const loaded = await loadGameHost(game, JSON.stringify(host.save()));
      expect(picture(loaded)).toEqual(picture(host));
      expect(await playOut(loaded, picks)).toEqual(await playOut(await host.fork(), picks));
    }));

  test('undo then redo is the same match, down to its later rolls', () =>
    atEveryStep(async (host, picks) => {
      const before = picture(host);
      const future = await playOut(await loadGameHost(game, before.save), picks);
      const depth = Math.min(host.inputCount.value, 1 + (picks[0]! % 5));
      for (let n = 0; n < depth; n++) expect(await host.undo()).toBe(true);
      expect(picture(await loadGameHost(game, host.save()))).toEqual(picture(host));
      for (let n = 0; n < depth; n++) expect(await host.redo()).toBe(true);
      expect(picture(host)).toEqual(before);
      expect(await playOut(await host.fork(), picks)).toEqual(future);
    }));

  test('a fork never changes its parent, and is a match like any other', () =>
    atEveryStep(async (host, picks) => {
      const before = structuredClone(picture(host));
      for (const how of [{}, { seed: 7 }, { as: 'b', seed: 'x' }]) {
        const fork = await host.fork(how);
        expect(fork.legalMoves('b')).toEqual(host.legalMoves('b'));
        const start = picture(fork);
        const inputs = fork.inputCount.value;
        await playOut(fork, picks);
        expect(picture(await loadGameHost(game, fork.save()))).toEqual(picture(fork));
        while (fork.inputCount.value > inputs) await fork.undo();
        expect(picture(fork)).toEqual(start);
        fork.dispose();
      }
      expect(picture(host)).toEqual(before);
    }));
});

import { readFileSync } from 'node:fs';
import {
  createGameHost,
  type GameSave,
  loadGameHost,
  replayGame,
  SaveError,
} from '@boardgame-core/game-host';
import { playInputs } from '@boardgame-core/game-host/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checksumOf } from '../src/save/format';
import { duel, gameOf, market, nim, picture, started } from './games';

const original = await started(nim());
await playInputs(original, ['take 1', 'take 2', 'take 3', 'take 1']);
const text = JSON.stringify(original.save());

function edited(edit: (save: GameSave) => unknown) {
  const save = original.save();
  edit(save);
  return save;
}

describe('format 1', () => {
  const games = { nim: nim(), market: market(), fork: duel(), position: market() };

  test.each(Object.keys(games) as (keyof typeof games)[])(
    'the stored %s save opens whole',
    async (name) => {
      const file = new URL(`fixtures/format-1/${name}.json`, import.meta.url);
      const { save, state } = JSON.parse(readFileSync(file, 'utf8'));
      const host = await loadGameHost<unknown, unknown>(games[name], save);
      expect(host.state.value).toEqual(state);
      expect(host.save()).toEqual(save);
    },
  );

  test('names the game, seed, options and inputs', () => {
    expect(original.save()).toMatchObject({
      format: 1,
      game: { name: 'nim', version: 1 },
      seed: 1,
      options: {},
      length: 4,
      inputs: [{ player: 'a', text: 'take 1' }, {}, {}, {}],
    });
  });

  test('a save made after set-up takes later inputs as they come', async () => {
    const header = (await started(nim())).save();
    const inputs = original.inputs();
    expect(picture(await loadGameHost(nim(), { ...header, inputs, length: 4 }))).toEqual(
      picture(original),
    );
  });

  test('opens with a byte-order mark, other spacing or reordered keys', async () => {
    const reordered = Object.fromEntries(Object.entries(original.save()).reverse());
    const host = await loadGameHost(nim(), `\uFEFF${JSON.stringify(reordered, null, 2)}\r\n`);
    expect(picture(host)).toEqual(picture(original));
  });

  test('any JSON state, __proto__ included, replays to the same checks', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.jsonValue(), { minLength: 2, maxLength: 5 }), async (values) => {
        values.push(JSON.parse('{"__proto__":{"a":1}}') as never, {});
        const game = gameOf({ at: 0, value: values[0] }, async function () {
          for (;;) {
            this.checkpoint('setup');
            await this.prompt('go');
            const at = this.context.value.at + 1;
            this.context.value = { at, value: values[at] };
          }
        });
        const host = await started(game);
        await playInputs(
          host,
          values.slice(1).map(() => 'go'),
        );
        // Undo updates the fingerprint backwards, and a fork with a seed works it out afresh.
        while (await host.undo()) {
          const fork = await host.fork({ seed: 1 });
          await fork.submit('go');
          const loaded = await loadGameHost(game, JSON.stringify(fork.save()));
          expect(JSON.stringify(loaded.state.value)).toBe(JSON.stringify(fork.state.value));
        }
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

describe('a bad save', () => {
  test.each<[string, unknown, string, RegExp]>([
    ['cut short', text.slice(0, -20), 'damaged', /cut short/],
    ['missing its last input', edited((save) => save.inputs.pop()), 'damaged', /length to be 3/],
    ['with another seed', edited((save) => (save.seed = 2)), 'damaged', /edited/],
    ['with other options', edited((save) => (save.options = { a: 1 })), 'damaged', /edited/],
    [
      'with a malformed input',
      edited((save) => (save.inputs[1] = 5 as never)),
      'damaged',
      /input 2/,
    ],
    [
      'with another legal input',
      text.replace('take 2', 'take 1'),
      'replay',
      /input 2 of 4, "take 1" by b/,
    ],
    ['of a newer format', edited((save) => (save.format = 2 as never)), 'newer', /format 2/],
    ['that is no save', { inputs: [] }, 'foreign', /not a save/],
    ['that is null', null, 'foreign', /not a save/],
  ])('%s is refused with the reason', async (_, save, code, message) => {
    await expect(loadGameHost(nim(), save)).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  test('of another game is refused', async () => {
    await expect(loadGameHost(market(), text)).rejects.toThrow(
      'This is a save of "nim", not of "market".',
    );
  });

  test('with any one character changed is refused by a SaveError', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.nat(text.length - 1),
        fc.constantFrom(...'019a"{[,-'),
        async (at, char) => {
          fc.pre(text[at] !== char);
          await expect(
            loadGameHost(nim(), text.slice(0, at) + char + text.slice(at + 1)),
          ).rejects.toThrow(SaveError);
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('changed rules', () => {
  test('name the first input that fails and both versions, and leave the save untouched', async () => {
    const save = original.save();
    await expect(loadGameHost(nim({ most: 2, version: 2 }), save)).rejects.toMatchObject({
      input: 3,
      message:
        'The save fails at input 3 of 4, "take 3" by a: Too many. It was saved with version 1 of the rules, and this is version 2.',
    });
    expect(JSON.stringify(save)).toBe(text);
  });

  test('never give a different match', async () => {
    await expect(loadGameHost(nim({ stones: 11 }), text)).rejects.toThrow(
      /its set-up: It leads to another state/,
    );
  });

  test('load a save that they play just as before', async () => {
    expect((await loadGameHost(nim({ version: 2 }), text)).state.value).toEqual(
      original.state.value,
    );
  });

  test('can replay a save as far as it goes, or carry it over', async () => {
    const stones: number[] = [];
    const partial = await replayGame(nim({ most: 2 }), text, {
      onStep: ({ state }) => stones.push(state.stones),
    });
    expect([stones, partial.failure?.input, partial.host?.legalMoves('a')]).toEqual([
      [10, 9, 7],
      3,
      ['take 1', 'take 2'],
    ]);

    const { host, failure } = await replayGame(nim({ stones: 11 }), text, { verify: false });
    expect(failure).toBeNull();
    expect((await loadGameHost(nim({ stones: 11 }), host!.save())).state.value.stones).toBe(4);
  });
});

test('there is nothing to save before set-up', () => {
  expect(() => createGameHost(nim()).save()).toThrow(/not started/);
});

describe('a save with a right checksum and a wrong shape', () => {
  const random = { algorithm: 'mulberry32', state: 1 };
  const start = { command: 'setup', state: { stones: 5, turn: 'a' }, random };
  const unprintable = { toString: 0, valueOf: 0 };

  test.each([
    ['game.version', { game: { name: 'nim', version: unprintable } }],
    ['start.command', { start: [] }],
    ['start.state', { start: { ...start, state: undefined } }],
    ['start.random', { start: { ...start, random: 7 } }],
    ['start.random', { start: { ...start, random: { ...random, state: unprintable } } }],
    ['start.dice', { start: { ...start, dice: ['6'] } }],
    ['start.dice', { start: { ...start, dice: Array(10_001).fill(1) } }],
    ['start.inputs', { start: { ...start, inputs: [null] } }],
    ['start.swaps', { start: { ...start, swaps: 0.5 } }],
    ['start.swaps', { start: { ...start, swaps: [{ inputs: 0, writes: null }] } }],
  ])('is damaged at %s', async (field, change) => {
    const save = edited((save) => (save.checksum = checksumOf(Object.assign(save, change))));
    await expect(loadGameHost(nim(), save)).rejects.toMatchObject({
      code: 'damaged',
      message: expect.stringContaining(`its ${field} to be`),
    });
  });
});

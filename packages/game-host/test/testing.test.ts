import { loadGameHost } from '@boardgame-core/game-host';
import { playInputs, startGame } from '@boardgame-core/game-host/testing';
import { rollDice } from '@boardgame-core/rng';
import { expect, test } from 'vitest';
import { gameOf, nim, picture } from './games';

const dice = gameOf<{ totals: number[] }>({ totals: [] }, async function () {
  for (;;) {
    this.checkpoint('setup');
    const { name } = await this.prompt(['roll', 'spin']);
    const total = name === 'roll' ? rollDice('2d6+1', this.rng).total : this.rng.next();
    this.context.produce((state) => state.totals.push(total));
  }
});

test('starts from a state, or from a recipe', async () => {
  const given = await startGame(nim(), { state: { stones: 1, turn: 'b' } });
  expect(await playInputs(given, [{ player: 'b', text: 'take 1' }])).toEqual([
    { type: 'took', data: { player: 'b', count: 1 } },
  ]);
  expect(given.outcome.value).toEqual({ a: 0, b: 1 });
  expect(
    (await startGame(nim(), { state: (state) => (state.stones = 2) })).legalMoves(),
  ).toHaveLength(2);
});

test('scripted dice come in order, survive undo and a save, and then give way to the seed', async () => {
  const host = await startGame(dice, { dice: [6, 6, 0.25, 1, 2] });
  await playInputs(host, ['roll', 'spin']);
  await host.undo();
  const loaded = await loadGameHost(dice, JSON.stringify(host.save()));
  for (const match of [host, loaded]) await playInputs(match, ['spin', 'roll', 'spin']);
  expect(host.state.value.totals.slice(0, 3)).toEqual([13, 0.25, 4]);
  expect(picture(loaded)).toEqual(picture(host));
});

test('a failure names the step and the reason', async () => {
  await expect(
    playInputs(await startGame(nim({ stones: 3 })), ['take 1', 'take 3']),
  ).rejects.toThrow('Step 2 of 2, "take 3", was refused: Too many');
  await expect(playInputs(await startGame(dice, { dice: [7] }), ['roll'])).rejects.toThrow(
    'Step 1 of 1, "roll", made the rules throw: The scripted roll 7 is not on a die of 6 sides',
  );
  await expect(startGame(dice, { dice: [1.5] })).rejects.toThrow(/dice\[0\]/);
});

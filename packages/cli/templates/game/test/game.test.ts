import { playInputs, startGame } from 'boardgame-core/testing';
import { expect, test } from 'vitest';
import * as game from '../src/game';

test('a card can be bought only with enough coins', async () => {
  const host = await startGame(game, { state: (state) => void (state.coins.red = 0) });
  const { market, parts } = host.state.value;
  const [card] = market.childIds.map((id) => parts[id]).sort((a, b) => a.cost - b.cost);
  expect(await host.submit(`buy ${card.id}`)).toContain('you have 0');

  await playInputs(host, ['work', 'work', 'work', 'work', `buy ${card.id}`]);
  expect(host.state.value.towns.red.childIds).toEqual([card.id]);
  expect(host.state.value.coins.red).toBe(6 - card.cost);
});

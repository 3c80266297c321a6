import { createGameContextFromModule, createGameHost } from '@boardgame-core/game-host';
import { playInputs, startGame } from '@boardgame-core/game-host/testing';
import * as game from '@boardgame-core/tic-tac-toe';
import { expect, test } from 'vitest';

const plays = (cells: string) =>
  cells.split(' ').map(([row, col], turn) => `play ${'XO'[turn % 2]} ${row} ${col}`);

test('reaches exactly 5,478 positions, of which 958 end the game', async () => {
  const host = createGameHost(game);
  await host.setup();
  const seen = new Set<string>();
  const endings = { X: 0, O: 0, draw: 0 };
  async function visit() {
    const { winner } = host.state.value;
    const position = game.render(host.state.value);
    if (seen.has(position)) return;
    seen.add(position);
    if (winner) endings[winner]++;
    for (const move of host.legalMoves()) {
      await playInputs(host, [move]);
      await visit();
      await host.undo();
    }
  }
  await visit();
  expect(seen.size).toBe(5478);
  expect(endings).toEqual({ X: 626, O: 316, draw: 16 });
});

test.each([
  ['00 10 01 11 02', 'X', { X: 1, O: 0 }],
  ['00 02 01 11 22 20', 'O', { X: 0, O: 1 }],
  ['00 01 02 11 10 12 21 20 22', 'draw', { X: 0.5, O: 0.5 }],
  ['00 01 02 10 11 12 21 20 22', 'X', { X: 1, O: 0 }],
])('%s ends with the winner %s', async (cells, winner, outcome) => {
  const host = await startGame(game);
  await playInputs(host, plays(cells));
  expect(host.state.value.winner).toBe(winner);
  expect(host.outcome.value).toEqual(outcome);
  expect(host.prompts.value).toEqual([]);
});

test.each([
  ['play X 0 0', /O's turn/],
  ['play O 1 1', /occupied/],
  ['play O 3 0', /row/],
  ['paly O 0 0', /Did you mean "play"/],
])('refuses %s and changes nothing', async (input, reason) => {
  const host = await startGame(game);
  await playInputs(host, ['play X 1 1']);
  const before = host.state.value;
  expect(await host.submit(input)).toMatch(reason);
  expect(host.state.value).toBe(before);
  expect(host.legalMoves()).toHaveLength(8);
});

test('goes on from a given position', async () => {
  const host = await startGame(game, { state: (state) => (state.currentPlayer = 'O') });
  await playInputs(host, ['play O 0 2', 'play X 1 1']);
  expect(game.render(host.state.value)).toBe('  0 1 2\n0 . . O\n1 . X .\n2 . . .');
  expect(host.state.value).toMatchObject({ currentPlayer: 'O', turn: 2, winner: null });
});

test('a single turn runs through a bare context', async () => {
  const { commands, state } = createGameContextFromModule(game);
  const turn = commands.run('turn X 1');
  const prompt = await commands.promptQueue.pop();
  expect(prompt).toMatchObject({ player: 'X', schema: { name: 'play' } });
  expect(prompt.tryCommit('play O 1 2')).toMatch(/X's turn/);
  expect(prompt.tryCommit('play X 1 2')).toBeNull();
  expect(await turn).toEqual({ success: true, result: { winner: null } });
  expect(Object.values(state.value.parts)).toMatchObject([{ player: 'X', position: [1, 2] }]);
});

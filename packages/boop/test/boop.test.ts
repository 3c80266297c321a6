import { readFileSync } from 'node:fs';
import * as boop from '@boardgame-core/boop';
import { loadGameHost } from '@boardgame-core/game-host';
import { playInputs, startGame } from '@boardgame-core/game-host/testing';
import { cellsOf, moveToRegion, partAt } from '@boardgame-core/regions';
import { describe, expect, test } from 'vitest';

function boardOf({ board, parts }: boop.State) {
  const letters = cellsOf(board).map((cell) => {
    const piece = partAt(board, parts, cell);
    const letter = piece?.owner.charAt(0) ?? '.';
    return piece?.kind === 'cat' ? letter.toUpperCase() : letter;
  });
  return letters.join('');
}

/** White to move, on a board given by its top rows, with one more white cat in the supply if asked. */
function position(rows: string[], { spareCat = false } = {}) {
  return startGame(boop, {
    state({ board, supply, parts }) {
      for (const [row, text] of rows.entries()) {
        for (const [col, letter] of [...text].entries()) {
          if (letter === '.') continue;
          const own = supply[/w/i.test(letter) ? 'white' : 'black'];
          const piece = parts[own.childIds[0]!]!;
          if (/[WB]/.test(letter)) piece.kind = 'cat';
          moveToRegion(piece, own, board, [row, col]);
        }
      }
      if (spareCat) parts[supply.white.childIds[0]!]!.kind = 'cat';
    },
  });
}

describe('games from an independent implementation', () => {
  const games = readFileSync(new URL('fixtures/boop-games.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as { winner: string; steps: [number, string, string][] });

  test.each(games)('game %$ has the same legal moves, boards and winner', async (game) => {
    const host = await startGame(boop);
    for (const [legal, input, board] of game.steps) {
      expect(host.legalMoves(), input).toHaveLength(legal);
      await playInputs(host, [input]);
      expect(boardOf(host.state.value), input).toBe(board);
    }
    expect(host.outcome.value).toEqual({ white: 0, black: 0, [game.winner]: 1 });
    expect(host.prompts.value).toEqual([]);
  });

  test.each(games.slice(0, 3))('the events of game %$ are enough to follow it', async (game) => {
    const host = await startGame(boop);
    const cells = new Map<string, number[]>();
    for (const [, input] of game.steps) {
      for (const { type, data } of await playInputs(host, [input])) {
        if (type === 'graduate') {
          const { partIds, cells: from } = data as boop.Events['graduate'];
          expect(partIds.map((id) => cells.get(id))).toEqual(from);
          for (const id of partIds) cells.delete(id);
          continue;
        }
        const { partId, from, to, off } = data as boop.Push;
        expect(cells.get(partId)).toEqual(from);
        if (off) cells.delete(partId);
        else cells.set(partId, to);
      }
      const { board, parts } = host.state.value;
      expect(cells).toEqual(new Map(board.childIds.map((id) => [id, parts[id]!.position])));
    }
  });
});

test('a kitten pushes kittens, also off the board, but no cat and no blocked piece', async () => {
  const host = await position(['b.....', 'B.ww..', '.b....']);
  expect(await playInputs(host, ['play white 1 1 kitten'])).toEqual([
    { type: 'place', data: { partId: 'white-3', player: 'white', kind: 'kitten', to: [1, 1] } },
    { type: 'push', data: { partId: 'black-1', from: [0, 0], to: [-1, -1], off: true } },
    { type: 'push', data: { partId: 'black-3', from: [2, 1], to: [3, 1], off: false } },
    {
      type: 'graduate',
      data: {
        partIds: ['white-3', 'white-1', 'white-2'],
        player: 'white',
        cells: [
          [1, 1],
          [1, 2],
          [1, 3],
        ],
      },
    },
  ]);
  expect(boop.render(host.state.value).split('\n')).toEqual([
    '  0 1 2 3 4 5',
    '0 . . . . . .',
    '1 B . . . . .',
    '2 . . . . . .',
    '3 . b . . . .',
    '4 . . . . . .',
    '5 . . . . . .',
    "white's supply: kittens (w) 5, cats (W) 3",
    "black's supply: kittens (b) 6, cats (B) 0",
  ]);
});

test('four in a row is a choice of two lines, which survives a save', async () => {
  const first = await position(['www...']);
  await playInputs(first, ['play white 0 3 kitten']);
  const host = await loadGameHost(boop, JSON.stringify(first.save()));
  expect(host.legalMoves()).toEqual([
    'graduate white [[0;0];[0;1];[0;2]]',
    'graduate white [[0;1];[0;2];[0;3]]',
  ]);
  for (const cells of ['[[0;0]]', '[[0;0];[0;0];[0;1]]', '[[0;0];[0;1];[0;3]]', '[]']) {
    expect(await host.submit(`graduate white ${cells}`)).toMatch(/^Choose one of/);
  }
  await playInputs(host, ['graduate white [[0;3];[0;1];[0;2]]']);
  expect(boardOf(host.state.value)).toBe('w'.padEnd(36, '.'));
});

test('eight cats on the board win', async () => {
  const host = await position(['W.W.W.', '......', 'W.W.W.', '......', 'W.....'], {
    spareCat: true,
  });
  await playInputs(host, ['play white 5 5 cat']);
  expect(host.state.value.winner).toBe('white');
});

test("a line made for the opponent counts at the end of the opponent's turn", async () => {
  const host = await position(['B.B...', '.B....'], { spareCat: true });
  await playInputs(host, ['play white 2 1 cat']);
  expect(boardOf(host.state.value)).toMatch(/^BBB/);
  expect(host.outcome.value).toBeNull();
  await playInputs(host, ['play black 5 5 kitten']);
  expect(host.outcome.value).toEqual({ white: 0, black: 1 });
});

test.each([
  ['play black 3 3 kitten', /white's turn/],
  ['play white 0 0 kitten', /occupied/],
  ['play white 3 3 cat', /no cat/],
  ['play white 6 0 kitten', /row/],
])('refuses %s', async (input, reason) => {
  const host = await position(['b.....']);
  expect(await host.submit(input)).toMatch(reason);
});

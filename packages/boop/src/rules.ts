import {
  createGameCommandRegistry,
  type GameCommandContext,
  type Outcome,
} from '@boardgame-core/game-host';
import { moveToRegion, partIdAt } from '@boardgame-core/regions';
import { graduationOptions, isWinning, optionAt, pushesFrom, spareId } from './board';
import type { Piece, Player, State } from './state';

export const name = 'boop';
export const version = 1;

type Game = GameCommandContext<State>;

export const { registry } = createGameCommandRegistry<State>().add('setup', async function () {
  while (!this.context.value.winner) {
    this.checkpoint('setup');
    const player = this.context.value.currentPlayer;
    await placePiece(this, player);

    // Only the mover is judged: a line made for the opponent waits for the end of their turn.
    const options = graduationOptions(this.context.value, player);
    const won = isWinning(options);
    if (!won && options.length > 0) graduate(this, player, await choose(this, player, options));

    this.context.produce((state) => {
      state.turn++;
      if (won) state.winner = player;
      else state.currentPlayer = player === 'white' ? 'black' : 'white';
    });
  }
});

async function placePiece(game: Game, player: Player): Promise<void> {
  const play = await game.prompt(
    'play <player:white|black> <row:0..5> <col:0..5> <kind:kitten|cat>',
    ({ params: [who, row, col, kind] }) => {
      const state = game.context.value;
      if (who !== player) return `It is ${player}'s turn.`;
      if (partIdAt(state.board, [row, col])) return 'That cell is occupied.';
      return spareId(state, player, kind) ? null : `There is no ${kind} in your supply.`;
    },
    player,
  );
  const [, row, col, kind] = play.params;
  const partId = spareId(game.context.value, player, kind)!;
  const pushes = pushesFrom(game.context.value, row, col, kind);

  game.context.produce(({ board, supply, parts }) => {
    moveToRegion(parts[partId]!, supply[player], board, [row, col]);
    for (const push of pushes) {
      const piece = parts[push.partId]!;
      if (push.off) moveToRegion(piece, board, supply[piece.owner], []);
      else moveToRegion(piece, board, board, push.to);
    }
  });
  game.emit('place', { partId, player, kind, to: [row, col] });
  for (const push of pushes) game.emit('push', push);
}

async function choose(game: Game, player: Player, options: Piece[][]): Promise<Piece[]> {
  if (options.length === 1) return options[0]!;
  const cellsOf = (group: Piece[]): string =>
    `[${group.map(({ position }) => `[${position.join(';')}]`).join(';')}]`;

  // A list of cells cannot list its own values, so `choices` names the candidates.
  const { params } = await game.prompt(
    'graduate <player:white|black> <cells:[0..5;0..5][]>',
    ({ params: [who, cells] }) => {
      if (who !== player) return `It is ${player}'s turn.`;
      return optionAt(options, cells) ? null : `Choose one of ${options.map(cellsOf).join(', ')}.`;
    },
    { player, choices: () => options.map((group) => `graduate ${player} ${cellsOf(group)}`) },
  );
  return optionAt(options, params[1])!;
}

function graduate(game: Game, player: Player, group: Piece[]): void {
  const partIds = group.map(({ id }) => id);
  game.emit('graduate', { partIds, player, cells: group.map(({ position }) => position) });
  game.context.produce(({ board, supply, parts }) => {
    for (const id of partIds) {
      const piece = parts[id]!;
      piece.kind = 'cat';
      moveToRegion(piece, board, supply[player], []);
    }
  });
}

export function outcome({ winner }: State): Outcome | null {
  return winner && { white: Number(winner === 'white'), black: Number(winner === 'black') };
}

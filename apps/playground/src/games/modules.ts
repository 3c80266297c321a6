// The rules alone, for the bots' worker, which has no use for the boards.
export * as boop from '@boardgame-core/boop';
export * as orchard from '@boardgame-core/orchard';
export * as ticTacToe from '@boardgame-core/tic-tac-toe';

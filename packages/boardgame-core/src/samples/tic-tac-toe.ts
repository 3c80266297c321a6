export * from '@boardgame-core/tic-tac-toe';

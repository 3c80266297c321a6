export * from '@boardgame-core/game-host/testing';

export * from '@boardgame-core/boop';

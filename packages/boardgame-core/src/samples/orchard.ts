export * from '@boardgame-core/orchard';

import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { errorMessage, unknownName } from '@boardgame-core/commands/engine';
import { createGameModule, type GameModule } from '@boardgame-core/game-host';
import { sampleNames, samples } from './samples';
import { type GameSource, resolveGame } from './source';

interface Exports {
  registry?: unknown;
  default?: Exports;
}

/** Loads a game, on any thread, from a source, a sample's name or a path. */
export async function loadGame(game: GameSource | string): Promise<GameModule> {
  const source = typeof game === 'string' ? await resolveGame(game) : game;
  if ('sample' in source) {
    const sample = samples.find(({ name }) => name === source.sample);
    if (!sample) throw new Error(unknownName('sample', source.sample, sampleNames));
    return sample.load();
  }
  try {
    return gameIn(await evaluate(source.code));
  } catch (cause) {
    throw new Error(`Cannot load ${relative('.', source.file)}: ${errorMessage(cause)}`, { cause });
  }
}

async function evaluate(code: string): Promise<Exports> {
  // Stack traces then name the author's files and lines.
  process.setSourceMapsEnabled(true);
  const folder = await mkdtemp(join(tmpdir(), 'boardgame-'));
  try {
    // In a dist/ folder, as `explain` leaves such frames out.
    await mkdir(join(folder, 'dist'));
    const file = join(folder, 'dist', 'game.mjs');
    await writeFile(file, code);
    return (await import(pathToFileURL(file).href)) as Exports;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function gameIn(exports: Exports): GameModule {
  // The exports of a CommonJS file arrive as the default, and so its own default is one deeper.
  const game = [exports, exports.default, exports.default?.default].find((one) => one?.registry);
  if (game) return createGameModule(game as GameModule);
  throw new Error(
    'Expected it to export "registry" and "createInitialState", by name or in its default export.',
  );
}

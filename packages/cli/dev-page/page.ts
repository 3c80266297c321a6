import {
  createGameHost,
  createGameModule,
  type GameHost,
  type GameModule,
  type GameSave,
  replayGame,
} from '@boardgame-core/game-host';
import { createScope, persist, type Persistence, reaction, signal } from '@boardgame-core/state';
import { Inspector } from '@boardgame-core/table';
import { h, render } from 'preact';
import type { DevSettings } from '../src/dev/announcement';

/** The whole log, and how far into it the author has stepped. */
interface Kept {
  save: GameSave;
  at: number;
}

interface Report {
  news: string;
  notice: string;
}

interface Exports {
  registry?: unknown;
  default?: Exports;
}

const kept = signal<Kept | null>(null);
const scope = createScope();
let storage: Persistence | undefined;

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

function gameIn(exports: Exports): GameModule {
  const game = [exports, exports.default, exports.default?.default].find((one) => one?.registry);
  if (game) return createGameModule(game as GameModule);
  throw new Error('Expected the game to export "registry" and "createInitialState".');
}

async function resume(game: GameModule, { save, at }: Kept): Promise<Report & { host: GameHost }> {
  const { host, failure } = await replayGame(game, save, { verify: false });
  if (!host) throw failure!.cause;
  const count = host.inputCount.peek();
  while (host.inputCount.peek() > at) if (!(await host.undo())) break;
  const news = `Replayed ${count} of ${save.length} ${save.length === 1 ? 'input' : 'inputs'}.`;
  if (!failure) return { host, news, notice: '' };
  const notice =
    `Input ${count + 1}, "${save.inputs[count]?.text}", no longer fits: ${messageOf(failure.cause)}\n` +
    'The match stops just before it. Until you play on, an edit that accepts it brings the rest back.';
  return { host, news, notice };
}

async function open(game: GameModule, settings: DevSettings): Promise<Report & { host: GameHost }> {
  const before = kept.peek();
  let notice = '';
  try {
    if (before) return await resume(game, before);
  } catch (error) {
    notice = `The match cannot be replayed, so this is a new one: ${messageOf(error)}`;
  }
  const host = createGameHost(game, { seed: settings.seed, options: settings.options });
  await host.setup();
  return { host, news: 'Edit the rules or a table, and the match is replayed.', notice };
}

function keep(host: GameHost): void {
  const before = kept.peek();
  const steppedBack = before && host.redoCount.peek() > 0;
  kept.value = { save: steppedBack ? before.save : host.save(), at: host.inputCount.peek() };
}

/** Puts a newly built game on the table, at the point that the match had reached. */
export async function showGame(
  exports: Exports,
  settings: DevSettings,
  container: Element,
  notify: (notice: string) => void,
): Promise<Report> {
  storage ??= persist(kept, {
    key: `boardgame-dev:${JSON.stringify(settings)}`,
    // For each tab its own match. Merely naming the storage throws where it is blocked.
    storage: {
      getItem: (key) => sessionStorage.getItem(key),
      setItem: (key, text) => sessionStorage.setItem(key, text),
    },
    onError: (error) => notify(`A reload will lose this match. ${error.message}`),
  });

  function follow(host: GameHost, hold: boolean): void {
    const stop = reaction(host.inputCount, (_, previous) => {
      // A log that no longer fits is held until the author moves on from it.
      if (previous === undefined && hold) return;
      notify('');
      keep(host);
    });
    scope.unique('following', stop);
    scope.unique('errors', host.on('error', console.error));
    scope.unique('host', host);
    render(h(Inspector, { host, onHostChange: (next) => follow(next, false) }), container);
  }

  const { host, news, notice } = await open(gameIn(exports), settings);
  follow(host, notice !== '');
  return { news, notice: notice || (storage.error.peek()?.message ?? '') };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '@boardgame-core/client';
import type { Page } from 'playwright-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, eventually } from '../../../test-support/browser';
import { BIN, sandbox } from './sandbox';

/** Runs `boardgame serve` in a folder until it is stopped or the test ends. */
async function serve(folder: string, args: string) {
  const child = spawn(process.execPath, [BIN, 'serve', ...args.split(' ')], { cwd: folder });
  const ended = once(child, 'close');
  onTestFinished(async () => void (child.kill('SIGKILL'), await ended));
  const printed = { out: '', err: '' };
  child.stderr.on('data', (chunk) => (printed.err += String(chunk)));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const found = /at (http:\S+)\n/.exec((printed.out += String(chunk)));
      if (found) resolve(found[1]!);
    });
    void ended.then(() => reject(new Error(printed.err)));
  });
  const stop = async () => (child.kill('SIGTERM'), (await ended)[0] as number);
  return { url, printed, stop };
}

describe('boardgame serve', () => {
  it('hosts a game file with bots, stops cleanly and carries on after a restart', async () => {
    const { folder, read, write } = sandbox();
    // Only moves that a search can list, and rules that it cannot search on the main thread.
    write(
      'game.ts',
      `${read('nim.ts').replace(", 'say <text>', 'undo', 'crash'", '')}
       import { isMainThread } from 'node:worker_threads';
       export const view = (state) => state;
       export const determinize = (state) => { if (isMainThread) throw new Error(); return state; };`,
    );
    const first = await serve(folder, './game.ts --port 0 --limit botMs=50');
    expect(first.printed.out).toMatch(/^Serving nim at http:\/\/127\.0\.0\.1:\d+\n/);
    const lobby = connect(first.url);
    const { matchId } = await lobby.create('nim', { options: { stones: 20 }, bots: { b: 'mcts' } });
    const seat = await lobby.join<{ stones: number }>(matchId);
    expect(await seat.submit('take 1')).toBeNull();
    await eventually(() => seat.view.value.stones).toBeLessThan(19);
    seat.leave();
    expect(await first.stop()).toBe(0);
    const log = first.printed.err.trim().split('\n');
    expect(log.map((line) => JSON.parse(line).event as string)).toEqual([
      'listening',
      'match-created',
      'match-loaded',
      'seat-taken',
      'match-unloaded',
      'stopped',
    ]);
    expect(existsSync(join(folder, 'matches.db'))).toBe(true);

    const second = await serve(folder, './game.ts --port 0');
    const again = await connect(second.url).join(matchId, { token: seat.token });
    again.leave();
    expect(again.view.value).toEqual(seat.view.value);
  });

  it('outlives rules that throw, and prints what they threw only with --debug', async () => {
    const { folder, read, write } = sandbox();
    write(
      'game.ts',
      read('nim.ts').replace('throw new', "throw (Promise.reject('A stray promise'), 0) || new"),
    );
    for (const debug of [false, true]) {
      const { url, printed, stop } = await serve(
        folder,
        `./game.ts --port 0${debug ? ' --debug' : ''}`,
      );
      const seat = await connect(url).join((await connect(url).create('nim')).matchId);
      expect(await seat.submit('crash')).toMatch(/rules failed/);
      expect(await seat.submit('take 1')).toBeNull();
      seat.leave();
      expect(await stop()).toBe(0);
      expect(printed.err).toMatch(/"rules-failed".*game\.ts:\d+/);
      expect(printed.err).toContain('"unhandled-rejection"');
      expect(
        ['The pile fell over', 'A stray promise'].map((text) => printed.err.includes(text)),
      ).toEqual([debug, debug]);
    }
  });

  it.each([
    ['--port eighty', 'Expected a whole number for --port'],
    ['--limit bots=1', 'Unknown limit "bots"'],
    ['tic-tac-toe', 'Two games are called "tic-tac-toe"'],
  ])('refuses %s', async (args, message) => {
    const { boardgame, folder } = sandbox();
    const { code, err } = await boardgame(`serve tic-tac-toe ${args}`);
    expect([code, err]).toEqual([2, expect.stringContaining(message)]);
    expect(existsSync(join(folder, 'matches.db'))).toBe(false);
  });
});

describeInBrowser('the page of boardgame serve', (openPage) => {
  const press = (page: Page, name: string) =>
    page.getByRole('button', { name, exact: true }).click();
  const status = (page: Page) => eventually(() => page.getByRole('status').first().textContent());

  it('lets two people finish a game, through a reload and a restart, and play again', async () => {
    const { folder } = sandbox();
    const server = await serve(folder, 'tic-tac-toe --port 0');
    const x = await openPage(server.url);
    await press(x, 'Create match');
    const o = await openPage(await x.getByLabel('Link to share').inputValue());
    await press(o, 'Play as O');

    await press(x, 'play X 0 0');
    await press(o, 'play O 1 0');
    await press(x, 'play X 0 1');
    await o.reload();
    await press(o, 'play O 1 1');
    await status(x).toBe('Your turn, X');

    await server.stop();
    await x.getByText('Reconnecting…').waitFor();
    await serve(folder, `tic-tac-toe --port ${new URL(server.url).port}`);
    await press(x, 'play X 0 2');
    for (const page of [x, o]) await status(page).toBe('Game over: X wins');

    await press(o, 'Rematch');
    await press(x, 'Join the rematch');
    await press(x, 'play X 2 2');
    await status(o).toBe('Your turn, O');
    expect(o.url()).toBe(x.url());
  });

  it('sets options, lists a public match, shows text as text, and explains a bad link', async () => {
    const { url } = await serve(sandbox().folder, 'orchard ./nim.ts --port 0');
    const a = await openPage(url);
    await a.getByLabel('Game').selectOption('nim');
    await a.getByLabel('stones').selectOption('7');
    await a.getByLabel('Seat a').waitFor();
    await a.getByLabel('List it').check();
    await press(a, 'Create match');
    const markup = '<img src=x onerror=alert(1)>';
    await a.getByRole('combobox', { name: /command/i }).fill(`say "${markup}"`);
    await a.keyboard.press('Enter');

    const watcher = await openPage(url);
    await watcher.getByRole('link', { name: /nim.*1 of 2 seats free/ }).click();
    await press(watcher, 'Watch');
    await watcher.getByText(`7 stones. ${markup}`).waitFor();
    expect(await watcher.locator('img').count()).toBe(0);

    await watcher.goto(`${url}/#cut-short`);
    await eventually(() => watcher.getByRole('alert').first().textContent()).toMatch(
      /no such match/,
    );
  });
});

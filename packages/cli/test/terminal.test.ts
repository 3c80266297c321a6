import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BIN, sandbox } from './sandbox';

const WIPE = '\x1b[2J\x1b[3J';

/** The command on pipes that claim to be a terminal, which is all that readline goes by. */
function terminal(game: string) {
  const { folder } = sandbox({ 'tty.cjs': 'process.stdin.isTTY = process.stdout.isTTY = true;' });
  const child = spawn(process.execPath, ['--require', './tty.cjs', BIN, 'play', game], {
    cwd: folder,
    env: { ...process.env, TERM: 'xterm' },
  });
  onTestFinished(() => void child.kill());
  let shown = '';
  child.stdout.on('data', (chunk) => (shown += String(chunk)));
  return {
    exit: once(child, 'exit'),
    /** Presses keys, waits for this text, and gives all that was printed meanwhile. */
    press: async (keys: string, awaited = '') => {
      const from = shown.length;
      child.stdin.write(keys);
      await vi.waitFor(() => expect(shown.slice(from)).toContain(awaited), { timeout: 20_000 });
      return shown.slice(from);
    },
  };
}

test('Tab completes legal moves as far as they agree, and the controls', async () => {
  const { press, exit } = terminal('boop');
  await press('', 'white> ');
  await press('\t', 'play white ');
  await press('2 3', '2 3');
  await press('\t', ' kitten');
  await press('\r', 'black> ');
  await press('q', 'q');
  await press('\t', 'uit');
  await press('\r');
  expect(await exit).toEqual([0, null]);
});

test("one player's screen and history are gone before the next looks", async () => {
  const { press, exit } = terminal('secret.ts');
  expect(await press('', 'Pass the keyboard to a')).not.toMatch(/apricot|banana/);
  expect(await press('\r', 'a> ')).toContain('apricot');
  const between = await press('show rock\r', 'Pass the keyboard to b');
  expect(between).toContain(WIPE);
  expect(between.split(WIPE)[1]).not.toMatch(/rock|apricot|banana/);
  expect(await press('\r', 'b> ')).toMatch(/hello[^]*for b[^]*banana/);
  expect(await press('\x1b[A!', '!')).not.toContain('rock');
  await press('\x03');
  expect(await exit).toEqual([null, 'SIGINT']);
});

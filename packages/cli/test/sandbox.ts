import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../bin/boardgame.js', import.meta.url));

/** A folder with the fixture games and nothing installed, which lasts for one test. */
export function sandbox(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'boardgame cli '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(new URL('fixtures', import.meta.url), folder, { recursive: true });

  function write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  for (const [name, content] of Object.entries(files)) write(name, content);

  function node(args: string[], lines: string[] = []) {
    return new Promise<{ code: number | null; out: string; err: string }>((resolve) => {
      const child = execFile(process.execPath, args, { cwd: folder }, (_, out, err) =>
        resolve({ code: child.exitCode, out, err }),
      );
      // The command may end without reading its input.
      child.stdin?.on('error', () => {}).end(lines.map((line) => `${line}\n`).join(''));
    });
  }

  return {
    folder,
    write,
    node,
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    /** Runs the built command, with these lines piped in. */
    boardgame: (args: string, lines?: string[]) =>
      node([BIN, ...args.split(' ').filter(Boolean)], lines),
  };
}

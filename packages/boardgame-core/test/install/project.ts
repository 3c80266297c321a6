import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

// pnpm's NODE_PATH would let `require` find in the checkout what a package forgot to depend on.
const { NODE_PATH: _, ...env } = process.env;

/** A folder outside the checkout, used as a user would use it. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'boardgame-project-')));

  write(files: Record<string, string>) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
    return this;
  }

  /** Runs a program here and gives its output. Rejects, with the output, if it fails. */
  run(program: string, args: string[], input = '') {
    return new Promise<string>((resolve, reject) => {
      const options = { cwd: this.folder, env, maxBuffer: Infinity };
      const child = execFile(program, args, options, (error, stdout) =>
        error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
      );
      // A program may end without reading its input.
      child.stdin?.on('error', () => {}).end(input);
    });
  }

  async install(specs: string[]) {
    const flags = ['--prefer-offline', '--no-audit', '--no-fund'];
    // Without a prefix, npm would take any folder above that has a package.json for the project.
    await this.run('npm', ['install', '--prefix', this.folder, ...flags, ...specs]);
    return this;
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

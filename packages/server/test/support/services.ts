import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { freePort, launch, stop } from './processes';

/** Debian keeps PostgreSQL's server programs off the PATH. */
const DEBIAN = '/usr/lib/postgresql';

function find(program: string) {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
  ];
  return folders.map((folder) => join(folder, program)).find((path) => existsSync(path));
}

/** A suite that needs these programs. Without one it is skipped with a notice, or fails in CI. */
export function describeWith(programs: string[], name: string, suite: () => void) {
  const missing = programs.filter((program) => !find(program)).join(' and ');
  if (!missing) describe(name, suite);
  else if (process.env.CI) it(name, () => expect.fail(`CI may not skip this: install ${missing}.`));
  else {
    // The runner drops what a wholly skipped file gives to `console`.
    process.stderr.write(`Skipped the tests "${name}": ${missing} could not be found.\n`);
    describe.skip(name, suite);
  }
}

export async function runSql(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query<Record<string, unknown>>(sql)).rows;
  } finally {
    await client.end();
  }
}

/** Gives a suite a PostgreSQL of its own. The function that it returns makes an empty database. */
export function usePostgres() {
  let base: string;
  let count = 0;
  let end = async () => {};
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'boardgame-postgres-'));
    end = async () => rmSync(folder, { recursive: true, force: true });
    const idOf = (flag: string) => Number(execFileSync('id', [flag, 'postgres']));
    // It refuses to run as root.
    const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
    if (user) chownSync(folder, user.uid, user.gid);
    const as = { ...user, cwd: folder };
    const initdb = find('initdb')!;
    execFileSync(
      initdb,
      ['-D', 'data', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'],
      as,
    );
    const port = await freePort();
    const args = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', ''];
    const { child } = await launch(join(dirname(initdb), 'postgres'), args, /ready to accept/, as);
    const remove = end;
    end = () => stop(child, 'SIGQUIT').then(remove);
    base = `postgres://test@127.0.0.1:${port}`;
  });
  afterAll(() => end());
  return async () => {
    const name = `test${++count}`;
    await runSql(`${base}/postgres`, `CREATE DATABASE ${name}`);
    return `${base}/${name}`;
  };
}

/** A Redis that keeps nothing on disk. The caller stops it. */
export async function startRedis(given?: number) {
  const port = given ?? (await freePort());
  const args = [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
    '--dbfilename',
    `unused-${port}.rdb`,
  ];
  const { child } = await launch(find('redis-server')!, args, /Ready to accept/, { cwd: tmpdir() });
  return { child, port, url: `redis://127.0.0.1:${port}` };
}

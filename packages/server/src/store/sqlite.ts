import { writeFileSync } from 'node:fs';
import Sqlite from 'libsql';
import { reasonOf } from '../log';
import { type Database, type Statement, UncertainWrite } from './database';

/** The wait blocks the event loop, so it is short. */
const BUSY_TIMEOUT_MS = 1000;

interface Waiting {
  readonly statements: readonly Statement[];
  readonly resolve: (changed: boolean) => void;
  readonly reject: (error: unknown) => void;
}

/** SQLite, with all the transactions of one turn of the event loop sharing one sync to disk. */
export class SqliteDatabase implements Database {
  readonly #db: Sqlite.Database;
  readonly #prepared = new Map<string, Sqlite.Statement<unknown[]>>();
  #waiting: Waiting[] = [];
  #writable = false;

  constructor(file: string) {
    if (file !== ':memory:') createPrivately(file);
    this.#db = new Sqlite(file);
    this.#db.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}`);
  }

  query<Row>(...[sql, parameters]: Statement): Promise<Row[]> {
    return attempt(() => this.#statement(sql).all(parameters) as Row[]);
  }

  transact(statements: readonly Statement[]): Promise<boolean> {
    return new Promise((resolve, reject) => {
      if (this.#waiting.push({ statements, resolve, reject }) === 1) {
        setImmediate(() => this.#flush());
      }
    });
  }

  async hasTable(name: string): Promise<boolean> {
    const rows = await this.query('SELECT name FROM sqlite_master WHERE name = ?', [name]);
    return rows.length > 0;
  }

  prepare(script: string | null): Promise<void> {
    return attempt(() => {
      this.#db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
      if (script) this.#db.exec(`BEGIN IMMEDIATE; ${script} COMMIT`);
      this.#writable = true;
    });
  }

  close(): Promise<void> {
    return attempt(() => {
      this.#flush();
      try {
        // The driver lets go of the file only when it is collected, too late to tidy up the log.
        if (this.#writable) this.#db.exec('PRAGMA wal_checkpoint(TRUNCATE)');
      } finally {
        this.#prepared.clear();
        this.#db.close();
      }
    });
  }

  #flush(): void {
    const batch = this.#waiting;
    this.#waiting = [];
    if (batch.length > 0) this.#commit(batch);
  }

  #commit(batch: readonly Waiting[]): void {
    let stage: 'begin' | 'write' | 'commit' = 'begin';
    try {
      this.#run(['BEGIN IMMEDIATE', []]);
      stage = 'write';
      const results = batch.map(({ statements }) => {
        if (this.#run(statements[0]!) === 0) return false;
        for (let index = 1; index < statements.length; index++) this.#run(statements[index]!);
        return true;
      });
      stage = 'commit';
      this.#run(['COMMIT', []]);
      for (const [index, { resolve }] of batch.entries()) resolve(results[index]!);
    } catch (error) {
      this.#rollBack();
      if (stage === 'write' && batch.length > 1) {
        // One match's bad write must not cost the others theirs.
        for (const one of batch) this.#commit([one]);
        return;
      }
      // After a failed sync, the commit may yet be found in the log by the next start.
      const unsure = stage === 'commit' && /FSYNC/.test(String((error as { code?: string }).code));
      const reason = unsure ? new UncertainWrite(reasonOf(error), { cause: error }) : error;
      for (const { reject } of batch) reject(reason);
    }
  }

  #rollBack(): void {
    // The driver leaves a statement that failed unusable.
    this.#prepared.clear();
    try {
      this.#db.exec('ROLLBACK');
    } catch {
      // SQLite has rolled back by itself, or never began.
    }
  }

  #run([sql, parameters]: Statement): number {
    return this.#statement(sql).run(parameters).changes;
  }

  #statement(sql: string): Sqlite.Statement<unknown[]> {
    let statement = this.#prepared.get(sql);
    if (!statement) this.#prepared.set(sql, (statement = this.#db.prepare(sql)));
    return statement;
  }
}

/** The file will hold every match's seed. SQLite gives its side files the same permissions. */
function createPrivately(file: string): void {
  try {
    writeFileSync(file, '', { flag: 'wx', mode: 0o600 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
}

function attempt<T>(run: () => T): Promise<T> {
  return new Promise((resolve) => resolve(run()));
}

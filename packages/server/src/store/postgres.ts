import pg from 'pg';
import { reasonOf } from '../log';
import { type Database, type Statement, UncertainWrite } from './database';

/** A process that hangs in mid-write must not keep a match's row locked against its successor. */
const BEGIN = `BEGIN;
  SET LOCAL synchronous_commit = on;
  SET LOCAL statement_timeout = 10000;
  SET LOCAL idle_in_transaction_session_timeout = 10000`;

/** Any number will do, as long as every process uses the same. */
const SCHEMA_LOCK = 0x626f6172;

export class PostgresDatabase implements Database {
  readonly #pool: pg.Pool;

  constructor(url: string, onError: (error: Error) => void) {
    this.#pool = new pg.Pool({
      connectionString: url,
      connectionTimeoutMillis: 10_000,
      query_timeout: 15_000,
    });
    this.#pool.on('error', onError);
    // A connection that breaks while in use fails its query too, which is where that is handled.
    this.#pool.on('connect', (client) => client.on('error', () => {}));
  }

  async query<Row>(...[sql, parameters]: Statement): Promise<Row[]> {
    return (await this.#pool.query(numbered(sql), parameters)).rows as Row[];
  }

  async transact(statements: readonly Statement[]): Promise<boolean> {
    return this.#inTransaction(async (client) => {
      for (const [index, [sql, parameters]] of statements.entries()) {
        const { rowCount } = await client.query(numbered(sql), parameters);
        if (index === 0 && rowCount === 0) return false;
      }
      return true;
    });
  }

  async hasTable(name: string): Promise<boolean> {
    const [row] = await this.query<{ found: unknown }>('SELECT to_regclass(?) AS found', [name]);
    return row?.found != null;
  }

  async prepare(script: string | null): Promise<void> {
    if (!script) return;
    await this.#inTransaction((client) =>
      client.query(`SELECT pg_advisory_xact_lock(${SCHEMA_LOCK}); ${script}`),
    );
  }

  close(): Promise<void> {
    return this.#pool.end();
  }

  async #inTransaction<T>(work: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    const client = await this.#pool.connect();
    try {
      await client.query(BEGIN);
      const result = await work(client);
      await client.query('COMMIT').catch((cause: unknown) => {
        throw new UncertainWrite(reasonOf(cause), { cause });
      });
      client.release();
      return result;
    } catch (error) {
      // Ending the connection rolls back, whatever state it is in.
      client.release(true);
      throw error;
    }
  }
}

function numbered(sql: string): string {
  let count = 0;
  return sql.replaceAll('?', () => `$${++count}`);
}

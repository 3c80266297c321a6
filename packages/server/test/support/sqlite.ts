import Sqlite from 'libsql';

/** Runs SQL on a store's file from outside the server, and gives the rows of a SELECT. */
export function runSqlite(file: string, sql: string) {
  const db = new Sqlite(file);
  try {
    db.exec('PRAGMA busy_timeout = 10000');
    if (sql.startsWith('SELECT')) return db.prepare(sql).all() as Record<string, unknown>[];
    db.exec(sql);
    return [];
  } finally {
    db.close();
  }
}

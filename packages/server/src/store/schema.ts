import type { Database } from './database';

const SCHEMA_VERSION = 1;

// JSON is kept as text, escaped: PostgreSQL's own types refuse a NUL, and jsonb reorders keys.
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS boardgame_schema (version INTEGER PRIMARY KEY);
  CREATE TABLE IF NOT EXISTS boardgame_matches (
    id TEXT PRIMARY KEY,
    game TEXT NOT NULL,
    settings TEXT NOT NULL,
    header TEXT NOT NULL,
    standing TEXT NOT NULL,
    input_count INTEGER NOT NULL,
    revision INTEGER NOT NULL,
    owner TEXT,
    listed INTEGER NOT NULL,
    ended INTEGER NOT NULL,
    due_at BIGINT,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL
  );
  CREATE INDEX IF NOT EXISTS boardgame_listed ON boardgame_matches (created_at) WHERE listed = 1;
  CREATE INDEX IF NOT EXISTS boardgame_due ON boardgame_matches (due_at) WHERE due_at IS NOT NULL;
  CREATE TABLE IF NOT EXISTS boardgame_inputs (
    match_id TEXT NOT NULL REFERENCES boardgame_matches (id) ON DELETE CASCADE,
    number INTEGER NOT NULL,
    input TEXT NOT NULL,
    PRIMARY KEY (match_id, number)
  );
  INSERT INTO boardgame_schema (version) VALUES (${SCHEMA_VERSION}) ON CONFLICT DO NOTHING;
`;

/** Creates the tables if they are missing. Writes nothing to a database of another version. */
export async function ensureSchema(database: Database): Promise<void> {
  if (!(await database.hasTable('boardgame_schema'))) return database.prepare(SCHEMA);
  const [row] = await database.query<{ version: number | null }>(
    'SELECT MAX(version) AS version FROM boardgame_schema',
    [],
  );
  const version = row?.version ?? 0;
  if (version === SCHEMA_VERSION) return database.prepare(null);
  throw new Error(
    version > SCHEMA_VERSION
      ? `its schema has version ${version}, which is newer than this server's ${SCHEMA_VERSION}. Update @boardgame-core/server.`
      : 'its table boardgame_schema names no version.',
  );
}

/** SQL that both SQLite and PostgreSQL take, with `?` for each parameter. */
export type Statement = readonly [sql: string, parameters: (string | number | null)[]];

/** What the store needs of a database. */
export interface Database {
  query<Row>(...statement: Statement): Promise<Row[]>;
  /**
   * Runs the statements as one, and resolves once they are durable. If the first changes no row,
   * none takes effect and the answer is `false`. A rejection means that none did either, unless it
   * is an `UncertainWrite`.
   */
  transact(statements: readonly Statement[]): Promise<boolean>;
  hasTable(name: string): Promise<boolean>;
  /** Makes ready for writing, and runs this script while no other process runs one. */
  prepare(script: string | null): Promise<void>;
  close(): Promise<void>;
}

/** The database did not say whether a commit went through. */
export class UncertainWrite extends Error {}

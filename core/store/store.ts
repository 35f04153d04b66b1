import { Kysely, Migrator, sql, type Migration } from 'kysely';
import type { Logger } from 'pino';

export type StoreLocation = { kind: 'sqlite'; path: string } | { kind: 'postgres'; url: string };

/** Migrations by name. They run in the order of their names, and a released one never changes. */
export type Migrations = Record<string, Migration>;

/**
 * The database: SQLite or PostgreSQL. Keep instants as `bigint` epoch milliseconds, flags as 0 or 1, JSON as text.
 * SQLite has one connection, so a transaction uses only its own handle and never waits for a provider.
 */
export class Store {
  private constructor(
    readonly location: StoreLocation,
    private readonly kysely: Kysely<unknown>,
  ) {}

  static async open(location: StoreLocation, log: Logger): Promise<Store> {
    const dialect =
      location.kind === 'sqlite'
        ? (await import('./sqlite.js')).sqliteDialect(location.path)
        : (await import('./postgres.js')).postgresDialect(location.url, log);
    return new Store(location, new Kysely({ dialect }));
  }

  /** Brings one owner's tables up to date and returns a handle typed with them. */
  async tables<Tables>(owner: string, migrations: Migrations): Promise<Kysely<Tables>> {
    const { error } = await new Migrator({
      db: this.kysely,
      provider: { getMigrations: () => Promise.resolve(migrations) },
      migrationTableName: `migrations_${owner}`,
      migrationLockTableName: `migrations_${owner}_lock`,
    }).migrateToLatest();
    if (error) throw error;
    return this.kysely as Kysely<Tables>;
  }

  async ping(): Promise<void> {
    await sql`select 1`.execute(this.kysely);
  }

  close(): Promise<void> {
    return this.kysely.destroy();
  }
}

import { PostgresDialect, type Dialect } from 'kysely';
import pg from 'pg';
import type { Logger } from 'pino';

export function postgresDialect(connectionString: string, log: Logger): Dialect {
  // Our bigints are epoch milliseconds and counts; read them as numbers, as SQLite does.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({ connectionString, types, max: 10, connectionTimeoutMillis: 5000 });
  pool.on('error', (error) => {
    log.warn({ err: error }, 'an idle PostgreSQL connection failed');
  });
  // A connection that breaks while in use fails its query; without a listener it would end the process too.
  pool.on('connect', (client) => client.on('error', () => undefined));
  return new PostgresDialect({ pool });
}

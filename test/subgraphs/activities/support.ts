import { sql } from 'kysely';
import { describe } from 'vitest';
import { Env } from '../../../core/config/env.js';
import { digest } from '../../../core/sealing/digest.js';
import { openServices, type Services } from '../../../core/process/services.js';
import { readViatorSettings } from '../../../providers/viator/settings.js';
import { syncCatalogue, type SyncOptions } from '../../../subgraphs/activities/catalogue/sync.js';
import { openTables } from '../../../subgraphs/activities/catalogue/tables.js';
import { usePostgres } from '../../support/databases.js';
import { describeWith } from '../../support/requirements.js';
import type { Stack } from '../../support/stack.js';

type Variables = Record<string, string | undefined>;

/** Runs one suite on both databases. `ingest` gives the variables of a server with a new, empty one and no scheduler. */
export function onBothDatabases(title: string, suite: (ingest: () => Promise<Variables>) => void) {
  const variables = { VIATOR_MODE: 'ingest', VIATOR_SYNC_INTERVAL_SECONDS: '0' };
  describe(`${title} on SQLite`, () => suite(async () => variables));
  describeWith('PostgreSQL', `${title} on PostgreSQL`, () => {
    const postgres = usePostgres();
    suite(async () => ({ ...variables, DATABASE_URL: await postgres.createDatabase() }));
  });
}

export async function withServices<Value>(
  variables: Variables,
  work: (services: Services) => Promise<Value>,
) {
  const services = await openServices(new Env(variables), 'SANDBOX', { write() {} });
  return work(services).finally(() => services.close());
}

/** One sync beside the stack's server, with a connection of its own. */
export const runSync = (stack: Stack, changes: Variables = {}, options: Partial<SyncOptions> = {}) =>
  withServices({ ...stack.variables, ...changes }, (services) =>
    syncCatalogue(services, readViatorSettings(services.env)!, {
      signal: new AbortController().signal,
      ...options,
    }),
  );

/** Every row of the catalogue, less the times at which it was written. */
export const dump = (variables: Variables) =>
  withServices(variables, async ({ store }) => {
    const { db, dialect } = await openTables(store);
    const table = async (name: any, ...keys: string[]) =>
      (await db.selectFrom(name).selectAll().orderBy(sql.raw(keys.join())).execute()).map(
        ({ located_at, caught_up_at, ...row }: any) =>
          Object.fromEntries(
            Object.entries<any>(row).map(([column, value]) => [
              column,
              value?.byteLength ? digest(Buffer.from(value).toString('hex')) : value,
            ]),
          ),
      );
    return {
      activities: await table('activities', 'id'),
      terms: await table('activity_terms', 'id'),
      indexed: (await dialect.withTerms(['#human']).execute(db)).rows.map(({ id }: any) => id).sort(),
      ranks: await table('activity_ranks', 'id', 'destination'),
      contents: await table('activity_contents', 'id'),
      schedules: await table('activity_schedules', 'code'),
      exclusions: await table('activity_exclusions', 'code'),
      feeds: await table('activity_feeds', 'name'),
    };
  });

/** Replaces both feeds with lists that a test appends to. Cursors have the characters that need escaping. */
export function scriptFeeds({ sandbox }: Pick<Stack, 'sandbox'>, pageSize = 500) {
  const feeds = { products: [] as unknown[], schedules: [] as unknown[] };
  const script = (path: string, field: string, entries: unknown[]) =>
    sandbox.intercept('viator', `${path}/modified-since`, ({ query }) => {
      const start = Number(query.get('cursor')?.replace(`${field}+/=`, '') ?? 0);
      if (Number.isNaN(start)) return { status: 400 };
      const page = entries.slice(start, start + pageSize);
      return {
        json: {
          [field]: page,
          nextCursor: page.length > 0 ? `${field}+/=${start + page.length}` : undefined,
        },
      };
    });
  script('/products', 'products', feeds.products);
  script('/availability/schedules', 'availabilitySchedules', feeds.schedules);
  return feeds;
}

import { sql, type ColumnDefinitionBuilder, type Kysely } from 'kysely';
import type { Migrations, Store } from '../../../core/store/store.js';
import { dialectOf, type Dialect } from './dialect.js';
import { BOOKABLE_UNTIL } from './open-days.js';
import { isLarge, NOTE_LARGE_DESTINATIONS, rank } from './ranks.js';

export type FeedName = 'products' | 'schedules' | 'index';

export interface FeedRow {
  /** `index` is a pass over our own rows, made when the trees of tags and destinations change. */
  name: FeedName;
  /** Where the next page starts. Null before the first. */
  cursor: string | null;
  /** A digest of the settings under which the rows so far were written. */
  basis: string;
  stored: number;
  removed: number;
  excluded: number;
  unreadable: number;
  caught_up_at: number | null;
  /** For `index`: the trees that were missing. */
  error: string | null;
}

/** What searches filter and sort by. It is kept narrow, so that scanning it stays cheap. */
export interface ActivityRow {
  id: number;
  code: string;
  review_count: number;
  /** 0 without reviews. */
  rating: number;
  /** Minutes. An unknown duration is very long in one and negative in the other, so it sorts last and matches nothing. */
  shortest: number;
  longest: number;
  created_at: number;
  /** The position on the unit sphere, where distance is plain arithmetic and there is no date line. */
  x: number | null;
  y: number | null;
  z: number | null;
  start_location: string | null;
  located_at: number;
  /** Copied from the schedule. Without one the currency is empty and the price 0. */
  currency: string;
  price: number;
  discounted: number;
  /** Empty if unknown. */
  time_zone: string;
  /** Up to this day it surely has an open day within a year, so that a search without dates need not read its schedule. */
  bookable_until: number;
}

export interface OpenDays {
  /** Days count from 1970. `open_days` has a 0 or a 1 for each day from `open_from`. */
  open_from: number;
  open_days: string;
  /** From this day on only the weekday matters: bit 0 of `weekdays` is Sunday. */
  regular_from: number;
  weekdays: number;
}

export interface ScheduleRow
  extends Pick<ActivityRow, 'code' | 'currency' | 'price' | 'discounted'>, OpenDays {
  offer: string;
  schedule: Uint8Array;
}

export interface CatalogueTables {
  activity_feeds: FeedRow;
  activities: ActivityRow;
  activity_terms: { id: number; terms: string };
  /** A row for each destination's label in an activity's terms. */
  activity_ranks: { destination: string; review_count: number; id: number };
  /** Those whose ranks are no longer kept, and so must not be read. */
  activity_large_destinations: { destination: string };
  /** `fingerprint` covers what the row took from the trees. */
  activity_contents: { id: number; fingerprint: string; summary: string; product: Uint8Array };
  /** By code, as a schedule may come before its product. */
  activity_schedules: ScheduleRow;
  /** Products whose schedules are dropped. A lifted one still lacks its schedule. */
  activity_exclusions: { code: string; lifted: number };
}

export type Database = Kysely<CatalogueTables>;

export interface Catalogue {
  db: Database;
  dialect: Dialect;
}

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.primaryKey();

const migrations = (dialect: Dialect): Migrations => ({
  '001-catalogue': {
    async up(db) {
      await db.schema
        .createTable('activity_feeds')
        .addColumn('name', 'text', key)
        .addColumn('cursor', 'text')
        .addColumn('basis', 'text', required)
        .addColumn('stored', 'bigint', required)
        .addColumn('removed', 'bigint', required)
        .addColumn('excluded', 'bigint', required)
        .addColumn('unreadable', 'bigint', required)
        .addColumn('caught_up_at', 'bigint')
        .addColumn('error', 'text')
        .execute();
      await db.schema
        .createTable('activities')
        .addColumn('id', 'integer', key)
        .addColumn('code', 'text', (column) => column.notNull().unique())
        .addColumn('review_count', 'integer', required)
        .addColumn('rating', 'double precision', required)
        .addColumn('shortest', 'integer', required)
        .addColumn('longest', 'integer', required)
        .addColumn('created_at', 'bigint', required)
        .addColumn('x', 'double precision')
        .addColumn('y', 'double precision')
        .addColumn('z', 'double precision')
        .addColumn('start_location', 'text')
        .addColumn('located_at', 'bigint', required)
        .addColumn('currency', 'text', required)
        .addColumn('price', 'double precision', required)
        .addColumn('discounted', 'integer', required)
        .execute();
      // Columns after the id let a filter pass over rows without reading them.
      const indexes = {
        reviews: ['review_count', 'id'],
        rating: ['rating', 'id'],
        shortest: ['shortest', 'id', 'longest'],
        longest: ['longest', 'id', 'shortest'],
        age: ['created_at', 'id'],
        price: ['currency', 'price', 'id'],
        position: ['z', 'x', 'y', 'id'],
      };
      for (const [name, columns] of Object.entries(indexes)) {
        await db.schema.createIndex(`activities_by_${name}`).on('activities').columns(columns).execute();
      }
      await db.schema
        .createTable('activity_terms')
        .addColumn('id', 'integer', key)
        .addColumn('terms', 'text', required)
        .execute();
      await dialect.createTermIndex.execute(db);
      await db.schema
        .createTable('activity_contents')
        .addColumn('id', 'integer', key)
        .addColumn('fingerprint', 'text', required)
        .addColumn('summary', 'text', required)
        .addColumn('product', dialect.bytes, required)
        .execute();
      await db.schema
        .createTable('activity_schedules')
        .addColumn('code', 'text', key)
        .addColumn('currency', 'text', required)
        .addColumn('price', 'double precision', required)
        .addColumn('discounted', 'integer', required)
        .addColumn('offer', 'text', required)
        .addColumn('open_from', 'integer', required)
        .addColumn('regular_from', 'integer', required)
        .addColumn('weekdays', 'integer', required)
        .addColumn('open_days', 'text', required)
        .addColumn('schedule', dialect.bytes, required)
        .execute();
      await db.schema
        .createTable('activity_exclusions')
        .addColumn('code', 'text', key)
        .addColumn('lifted', 'integer', required)
        .execute();
    },
  },
  '002-own-days': {
    async up(db) {
      await sql`alter table activities add column time_zone text not null default ''`.execute(db);
      // 0 is always safe: it sends a search to the schedule.
      await sql`alter table activities add column bookable_until integer not null default 0`.execute(db);
      await sql`update activities set bookable_until = ${BOOKABLE_UNTIL}, time_zone = coalesce(
        (select ${dialect.timeZoneInSummary} from activity_contents c where c.id = activities.id), '')`.execute(
        db,
      );
      await db.schema.createIndex('activities_by_time_zone').on('activities').column('time_zone').execute();
    },
  },
  '003-term-index': {
    async up(db) {
      await dialect.tuneTermIndex?.execute(db);
    },
  },
  '004-ranks': {
    async up(db) {
      await sql`create table activity_ranks (
        destination ${dialect.label} not null, review_count integer not null, id integer not null,
        primary key (destination, review_count, id)) ${dialect.onlyKeys}`.execute(db);
      await sql`create table activity_large_destinations (destination ${dialect.label} primary key)`.execute(
        db,
      );
      await rank(dialect).execute(db);
      await NOTE_LARGE_DESTINATIONS.execute(db);
      await sql`delete from activity_ranks where ${isLarge(sql`destination`)}`.execute(db);
    },
  },
});

export async function openTables(store: Store): Promise<Catalogue> {
  const dialect = dialectOf(store.location.kind);
  const db = await store.tables<CatalogueTables>('activities', migrations(dialect), { bulk: true });
  // Room for the indexes of a full catalogue; SQLite's default is 2 MB.
  if (store.location.kind === 'sqlite') await sql`pragma cache_size = -40000`.execute(db);
  return { db, dialect };
}

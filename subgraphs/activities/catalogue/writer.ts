// Applies one page's changes. The caller supplies the transaction, and is the only writer.
import { sql, type Insertable } from 'kysely';
import { chunks } from '../../../core/values/lists.js';
import type { Change, ProductRow } from './entries.js';
import { BOOKABLE_UNTIL, FOR_EVER, OPEN_UNTIL } from './open-days.js';
import { NOTE_LARGE_DESTINATIONS, rank, unrank } from './ranks.js';
import type { Catalogue, CatalogueTables, Database, FeedRow, ScheduleRow } from './tables.js';

export type Tally = Pick<FeedRow, 'stored' | 'removed' | 'excluded' | 'unreadable'>;

export const emptyTally = (): Tally => ({ stored: 0, removed: 0, excluded: 0, unreadable: 0 });

// Prepared statements are cached with their last values, so few and small ones keep memory flat.
export const ROWS_PER_STATEMENT = 50;

// Counting reads all ranks, so it is done only each time that the catalogue has grown by this many.
const IDS_PER_COUNT = 8000;

const NO_SCHEDULE = { currency: '', price: 0, discounted: 0, bookable_until: FOR_EVER };

async function insert<Table extends keyof CatalogueTables>(
  db: Database,
  table: Table,
  rows: readonly Insertable<CatalogueTables[Table]>[],
): Promise<void> {
  for (const chunk of chunks(rows, ROWS_PER_STATEMENT)) {
    await db
      .insertInto(table)
      .values(chunk as never)
      .execute();
  }
}

/** The last change of each product, as a page may name one twice. */
function latest<Row>(changes: readonly Change<Row>[]): Map<string, Change<Row>> {
  return new Map(changes.flatMap((change) => (change.code === null ? [] : [[change.code, change] as const])));
}

function tallyOf(changes: readonly Pick<Change<unknown>, 'kind'>[]): Tally {
  const tally = emptyTally();
  for (const { kind } of changes) tally[kind] += 1;
  return tally;
}

/** An unreadable product is taken out too: what we hold of it is known to be out of date. */
export async function writeProducts(
  { db, dialect }: Catalogue,
  page: readonly Change<ProductRow>[],
): Promise<Tally> {
  const changes = latest(page);
  const codes = dialect.codes([...changes.keys()]);
  const { highest } = await db
    .selectFrom('activities')
    .select(({ fn }) => fn.max<number | null>('id').as('highest'))
    .executeTakeFirstOrThrow();

  // A product keeps its id, which breaks ties in every order, so that an update does not move it under a cursor.
  const replaced = await db
    .selectFrom('activities')
    .select(['code', 'id'])
    .where('code', 'in', codes)
    .execute();
  const idsByCode = new Map(replaced.map(({ code, id }) => [code, id]));
  if (replaced.length > 0) {
    const ids = [...idsByCode.values()];
    await dialect.unindex(ids)?.execute(db);
    await unrank(dialect, ids).execute(db);
    for (const table of ['activities', 'activity_terms', 'activity_contents'] as const) {
      await db.deleteFrom(table).where('id', 'in', dialect.ids(ids)).execute();
    }
  }

  const scheduled = await db
    .selectFrom('activity_schedules as s')
    .select(['code', 'currency', 'price', 'discounted', OPEN_UNTIL.as('bookable_until')])
    .where('code', 'in', codes)
    .execute();
  const schedules = new Map(scheduled.map(({ code, ...facts }) => [code, facts]));
  let lastId = highest ?? 0;
  const rows = [...changes.values()].flatMap((change) =>
    change.kind === 'stored'
      ? [{ ...change.row, code: change.code, id: idsByCode.get(change.code) ?? ++lastId }]
      : [],
  );
  await insert(
    db,
    'activities',
    rows.map(({ id, code, facts }) => ({ id, ...facts, ...(schedules.get(code) ?? NO_SCHEDULE) })),
  );
  await insert(
    db,
    'activity_terms',
    rows.map(({ id, terms }) => ({ id, terms })),
  );
  await insert(
    db,
    'activity_contents',
    rows.map(({ id, fingerprint, summary, product }) => ({ id, fingerprint, summary, product })),
  );
  const stored = rows.map(({ id }) => id);
  await dialect.index(stored)?.execute(db);
  await rank(dialect, stored).execute(db);
  if (Math.floor(lastId / IDS_PER_COUNT) > Math.floor((highest ?? 0) / IDS_PER_COUNT))
    await NOTE_LARGE_DESTINATIONS.execute(db);

  const admitted = dialect.codes(rows.map(({ code }) => code));
  await db.updateTable('activity_exclusions').set({ lifted: 1 }).where('code', 'in', admitted).execute();
  const excluded = [...changes].flatMap(([code, { kind }]) => (kind === 'excluded' ? code : []));
  for (const table of ['activity_schedules', 'activity_exclusions'] as const) {
    await db.deleteFrom(table).where('code', 'in', dialect.codes(excluded)).execute();
  }
  await insert(
    db,
    'activity_exclusions',
    excluded.map((code) => ({ code, lifted: 0 })),
  );
  return tallyOf(page);
}

export async function writeSchedules(
  { db, dialect }: Catalogue,
  page: readonly Change<ScheduleRow>[],
): Promise<Tally> {
  const changes = latest(page);
  const codes = dialect.codes([...changes.keys()]);
  await db.deleteFrom('activity_exclusions').where('lifted', '=', 1).where('code', 'in', codes).execute();
  const exclusions = await db
    .selectFrom('activity_exclusions')
    .select('code')
    .where('code', 'in', codes)
    .execute();
  const excluded = new Set<string | null>(exclusions.map(({ code }) => code));

  await db.deleteFrom('activity_schedules').where('code', 'in', codes).execute();
  const rows = [...changes.values()].flatMap((change) =>
    change.kind === 'stored' && !excluded.has(change.code) ? change.row : [],
  );
  await insert(db, 'activity_schedules', rows);
  await sql`update activities set bookable_until = ${BOOKABLE_UNTIL}, (currency, price, discounted) = (
      select coalesce(max(s.currency), ''), coalesce(max(s.price), 0), coalesce(max(s.discounted), 0)
      from activity_schedules s where s.code = activities.code)
    where code in ${codes}`.execute(db);
  return tallyOf(page.map((change) => (excluded.has(change.code) ? { kind: 'excluded' } : change)));
}

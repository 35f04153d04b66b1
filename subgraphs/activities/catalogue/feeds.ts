// Where each feed stands.
import { sql } from 'kysely';
import { canonicalJson, digest } from '../../../core/sealing/digest.js';
import { TripweaveError } from '../../../core/errors.js';
import type { ViatorSettings } from '../../../providers/viator/settings.js';
import type { Catalogue, Database, FeedName, FeedRow } from './tables.js';
import { emptyTally, type Tally } from './writer.js';

export const SYNC_LOCK = 'viator:sync';

/** When these settings change, both feeds are read again from their start. */
export const feedBasis = ({ exclusions, catalogueLanguage }: ViatorSettings): string =>
  digest(canonicalJson([exclusions, catalogueLanguage]));

export interface FeedStates {
  products: FeedRow | undefined;
  schedules: FeedRow | undefined;
  /** Its error is set while products are indexed without the destinations or the tags. */
  index: FeedRow | undefined;
  /** When both feeds were last read to their ends. Null until they have been. */
  caughtUpAt: number | null;
}

export async function feedStates(db: Database): Promise<FeedStates> {
  return toFeedStates(await db.selectFrom('activity_feeds').selectAll().execute());
}

export function toFeedStates(rows: readonly FeedRow[]): FeedStates {
  const [products, schedules, index] = ['products', 'schedules', 'index'].map((name) =>
    rows.find((row) => row.name === name),
  );
  return {
    products,
    schedules,
    index,
    caughtUpAt: Math.min(products?.caught_up_at ?? 0, schedules?.caught_up_at ?? 0) || null,
  };
}

/** The feed's state. It starts over if it was read under another basis, or if `fromStart` says so. */
export async function openFeed(
  db: Database,
  name: FeedName,
  basis: string,
  fromStart = false,
): Promise<FeedRow> {
  const known = await db.selectFrom('activity_feeds').selectAll().where('name', '=', name).executeTakeFirst();
  if (known?.basis === basis && !fromStart) return known;
  const row = { name, basis, cursor: null, caught_up_at: null, error: null, ...emptyTally() };
  await db
    .insertInto('activity_feeds')
    .values(row)
    .onConflict((conflict) => conflict.column('name').doUpdateSet(row))
    .execute();
  return row;
}

const overtaken = (): TripweaveError =>
  new TripweaveError('REQUEST_CANCELLED', 'Another sync has taken over, so this one stops.');

export interface CursorStep {
  from: string | null;
  to: string | null;
}

/** Writes a page and moves the cursor past it, both or neither. */
export function commitPage(
  { db, dialect }: Catalogue,
  name: FeedName,
  step: CursorStep,
  write: (catalogue: Catalogue) => Promise<Tally>,
): Promise<Tally> {
  return db.transaction().execute(async (transaction) => {
    const feed = transaction.updateTable('activity_feeds').where('name', '=', name);
    // A process that stalled past its lease finds the cursor moved, and so cannot write old entries over new ones.
    const { numUpdatedRows } = await feed
      .set({ cursor: step.to })
      .where('cursor', step.from === null ? 'is' : '=', step.from)
      .executeTakeFirstOrThrow();
    if (numUpdatedRows === 0n) throw overtaken();
    const tally = await write({ db: transaction, dialect });
    const sums = Object.entries(tally).map(
      ([column, count]) => [column, sql`${sql.ref(column)} + ${count}`] as const,
    );
    await feed.set(Object.fromEntries(sums)).execute();
    return tally;
  });
}

export async function markFeed(
  db: Database,
  name: FeedName,
  state: Partial<Pick<FeedRow, 'caught_up_at' | 'error'>>,
): Promise<void> {
  await db.updateTable('activity_feeds').set(state).where('name', '=', name).execute();
}

// All that a search must know before it reads its page. It is one statement, as on a busy machine each waits for a core.
import { sql } from 'kysely';
import type { Criteria } from '../inventory.js';
import type { Fragment } from './dialect.js';
import { toFeedStates, type FeedStates } from './feeds.js';
import { termsOf } from './filters.js';
import { isLarge, MOST_RANKS, rankedDestination } from './ranks.js';
import { boundedSizeOf, mostSortedRows, subsetsOf, type Subset } from './subsets.js';
import type { Catalogue, FeedRow } from './tables.js';

export interface Survey {
  states: FeedStates;
  timeZones: string[];
  /** Empty unless the search filters or sorts by price. */
  currencies: string[];
  highestId: number;
  /** The destination whose ranks can be walked. */
  ranked: string | undefined;
  /** Those that a page has to heed. */
  subsets: Subset[];
  /** The one of them that is small enough to be sorted whole. */
  narrow: Subset | undefined;
}

/** Each subset's size is there by its name. */
interface Facts extends Partial<Record<Subset['name'], number>> {
  time_zones: string | null;
  currencies: string | null;
  highest_id: number | null;
  /** SQLite gives 0 or 1. */
  is_large: boolean | number;
}

export const isByPrice = ({ sort }: Criteria): boolean => sort.startsWith('PRICE');

/** Steps through the column's index from one value to the next, and joins those that are not empty with commas. */
function distinctValues(name: 'currency' | 'time_zone'): Fragment {
  const column = sql.ref(name);
  return sql`(with recursive found (value) as (
      select cast('' as text)
      union all
      select (select ${column} from activities where ${column} > found.value order by 1 limit 1) from found
      where found.value is not null)
    select string_agg(value, ',') from found where value <> '')`;
}

export async function surveyFor({ db, dialect }: Catalogue, criteria: Criteria): Promise<Survey> {
  const [subsets, destination] = [subsetsOf(dialect, criteria), rankedDestination(criteria)];
  // A destination that is the only term is never sorted: it has ranks, or it is large.
  const isOnlyTerm = destination !== undefined && termsOf(criteria).length === 1;
  const sortable = subsets.filter(({ name }) => !(isOnlyTerm && name === 'terms'));
  const sizes = sortable.map(
    ({ name, ids, estimate }) =>
      sql`(${estimate ?? boundedSizeOf(ids, mostSortedRows(criteria))}) as ${sql.ref(name)}`,
  );
  const columns = [
    sql`${distinctValues('time_zone')} as time_zones`,
    sql`${isByPrice(criteria) || criteria.price ? distinctValues('currency') : sql`null`} as currencies`,
    sql`(select id from activities order by id desc limit 1) as highest_id`,
    sql`${destination ? isLarge(sql`${destination}`) : sql`false`} as is_large`,
    ...sizes,
  ];
  // Before the first sync there is one row, without a feed.
  const { rows } = await sql<Facts & FeedRow>`select * from (select ${sql.join(columns)}) as facts
    left join activity_feeds on true`.execute(db);
  const [facts] = rows;
  const [highestId, ranked] = [facts?.highest_id ?? 0, facts?.is_large ? undefined : destination];
  const most = mostSortedRows(criteria, ranked ? Math.min(MOST_RANKS, highestId) : highestId);
  return {
    states: toFeedStates(rows),
    timeZones: facts?.time_zones?.split(',') ?? [],
    currencies: facts?.currencies?.split(',') ?? [],
    highestId,
    ranked,
    subsets: ranked ? sortable : subsets,
    narrow: sortable.find(({ name }) => (facts?.[name] ?? 0) <= most),
  };
}

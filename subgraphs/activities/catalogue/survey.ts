// All that a search must know before it reads its page. It is one statement, as on a busy machine each waits for a core.
import { sql } from 'kysely';
import type { Criteria } from '../inventory.js';
import type { Fragment } from './dialect.js';
import { toFeedStates, type FeedStates } from './feeds.js';
import { rankedDestination, ranksOf } from './ranks.js';
import { boundedSizeOf, mostSortedRows, pageSubsetsOf, type Subset } from './subsets.js';
import type { Catalogue, FeedRow } from './tables.js';

export interface Survey {
  states: FeedStates;
  timeZones: string[];
  /** Empty unless the search filters or sorts by price. */
  currencies: string[];
  highestId: number;
  subsets: Subset[];
  /** The one of them that is small enough to be sorted whole. */
  narrow: Subset | undefined;
}

/** Each subset's size is there by its name. */
interface Facts extends Partial<Record<Subset['name'], number>> {
  time_zones: string | null;
  currencies: string | null;
  highest_id: number | null;
  ranks: number | null;
}

// A larger destination is taken to be as large as the catalogue.
const MOST_COUNTED_RANKS = 15_000;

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
  const subsets = pageSubsetsOf(dialect, criteria);
  const destination = subsets.length > 0 && rankedDestination(criteria);
  const sizes = subsets.map(
    ({ name, ids, estimate }) =>
      sql`(${estimate ?? boundedSizeOf(ids, mostSortedRows(criteria))}) as ${sql.ref(name)}`,
  );
  const columns = [
    sql`${distinctValues('time_zone')} as time_zones`,
    sql`${isByPrice(criteria) || criteria.price ? distinctValues('currency') : sql`null`} as currencies`,
    sql`(select id from activities order by id desc limit 1) as highest_id`,
    sql`(${destination ? boundedSizeOf(ranksOf(destination), MOST_COUNTED_RANKS) : sql`null`}) as ranks`,
    ...sizes,
  ];
  // Before the first sync there is one row, without a feed.
  const { rows } = await sql<Facts & FeedRow>`select * from (select ${sql.join(columns)}) as facts
    left join activity_feeds on true`.execute(db);
  const [facts] = rows;
  const [highestId, ranks] = [facts?.highest_id ?? 0, facts?.ranks ?? Infinity];
  const most = mostSortedRows(criteria, ranks <= MOST_COUNTED_RANKS ? ranks : highestId);
  return {
    states: toFeedStates(rows),
    timeZones: facts?.time_zones?.split(',') ?? [],
    currencies: facts?.currencies?.split(',') ?? [],
    highestId,
    subsets,
    narrow: subsets.find(({ name }) => (facts?.[name] ?? 0) <= most),
  };
}

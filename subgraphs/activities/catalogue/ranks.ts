// Each destination's activities in the recommended order, so that the commonest search stops after a page of matches.
import { sql } from 'kysely';
import type { Criteria } from '../inventory.js';
import type { Dialect, Fragment } from './dialect.js';
import { labels } from './terms.js';

/** A larger destination is met often enough in the order of all activities, and its ranks would only slow the feed. */
export const MOST_RANKS = 15_000;

/** The label of the destination whose ranks hold the search's order, unless it is a large one. */
export function rankedDestination({ destination, sort }: Criteria): string | undefined {
  return destination && sort === 'RECOMMENDED' ? labels.destination(destination) : undefined;
}

export const ranksOf = (destination: string): Fragment =>
  sql`select r.id as id, r.review_count as value from activity_ranks r where r.destination = ${destination}`;

export const isLarge = (destination: Fragment): Fragment =>
  sql`${destination} in (select destination from activity_large_destinations)`;

/** Ends the ranking of those that have outgrown it, for good. Their rows stay, as a search may be about to read them. */
export const NOTE_LARGE_DESTINATIONS = sql`insert into activity_large_destinations (destination)
  select destination from activity_ranks where not ${isLarge(sql`destination`)}
  group by destination having count(*) > ${MOST_RANKS}`;

/** Selects the ranks that follow from the stored terms `t` that pass the test. */
function derivedRanks(dialect: Dialect, test: Fragment): Fragment {
  return sql`select term.value, (select a.review_count from activities a where a.id = t.id), t.id
    from activity_terms t cross join ${dialect.eachTerm}
    where ${test} and term.value like ${`${labels.destination('')}%`}`;
}

const among = (dialect: Dialect, ids: readonly number[]): Fragment => sql`t.id in ${dialect.ids(ids)}`;

/** Call it once the activities and their terms are stored. Without ids it ranks all. */
export function rank(dialect: Dialect, ids?: readonly number[]): Fragment {
  return sql`insert into activity_ranks (destination, review_count, id)
    ${derivedRanks(dialect, ids ? among(dialect, ids) : sql`true`)} and not ${isLarge(sql`term.value`)} order by 1, 2, 3`;
}

/** Call it while the activities and their terms are still stored. */
export function unrank(dialect: Dialect, ids: readonly number[]): Fragment {
  return sql`delete from activity_ranks
    where (destination, review_count, id) in (${derivedRanks(dialect, among(dialect, ids))})`;
}

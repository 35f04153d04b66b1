// The parts of a search that an index can list, and whether one is small enough to be sorted whole.
// The databases cannot tell, so a bounded count or a sample decides.
import { sql } from 'kysely';
import type { Criteria } from '../inventory.js';
import type { Dialect, Fragment } from './dialect.js';
import { hasColumnConditions, hasTerms, termsOf } from './filters.js';
import { isInCircle, seeksCircle } from './sphere.js';

const FULL_CATALOGUE = 300_000;
// Where sorting and walking cost about the same in a full catalogue. Conditions on columns lengthen a walk, but not a sort.
const MOST_SORTED_ROWS = { plain: 5000, withColumnConditions: 12_000 };

export interface Subset {
  name: 'circle' | 'terms';
  ids: Fragment;
  /** Of the activity `a`. */
  test: Fragment;
  /** Selects about its size, where that is cheaper than counting. */
  estimate?: Fragment | null;
}

export const sizeOf = (rows: Fragment): Fragment => sql`select count(*) as number from (${rows}) as counted`;

/** Counts to one more than `most`. */
export const boundedSizeOf = (rows: Fragment, most: number): Fragment =>
  sizeOf(sql`${rows} limit ${most + 1}`);

export function subsetsOf(dialect: Dialect, criteria: Criteria): Subset[] {
  const [{ circle }, terms] = [criteria, termsOf(criteria)];
  const subsets: Subset[] = [];
  if (circle) {
    subsets.push({
      name: 'circle',
      ids: sql`select a.id from activities a where ${seeksCircle(circle)}`,
      test: isInCircle(circle),
    });
  }
  if (terms.length > 0) {
    const test = hasTerms(dialect, terms);
    subsets.push({
      name: 'terms',
      ids: dialect.withTerms(terms),
      test: sql`(select ${test} from activity_terms t where t.id = a.id)`,
      estimate: dialect.estimate(test),
    });
  }
  return subsets;
}

/**
 * The largest subset that is better sorted than looked for along an index of this length. A sort costs the subset's
 * size and a walk the length divided by that size, so they meet at a multiple of the length's root.
 */
export function mostSortedRows(criteria: Criteria, length = FULL_CATALOGUE): number {
  const most = MOST_SORTED_ROWS[hasColumnConditions(criteria) ? 'withColumnConditions' : 'plain'];
  return most * Math.sqrt(Math.min(length / FULL_CATALOGUE, 1));
}

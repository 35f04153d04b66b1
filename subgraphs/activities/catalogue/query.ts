// Runs one search. A narrow one collects its few rows and sorts them; a broad one walks an index in order and stops
// when the page is full.
import { sql } from 'kysely';
import type { Criteria } from '../inventory.js';
import { isBookable } from './bookable.js';
import type { Fragment } from './dialect.js';
import { allOf, conditionsOf, type RateTable } from './filters.js';
import type { Order, Reading } from './orders.js';
import { ranksOf } from './ranks.js';
import { squaredChord } from './sphere.js';
import { boundedSizeOf, sizeOf, subsetsOf, type Subset } from './subsets.js';
import type { Survey } from './survey.js';
import type { Catalogue } from './tables.js';

const MOST_COUNTED_ROWS = 30_000;

export interface Hit {
  id: number;
  value: number;
  squared_chord: number | null;
  summary: string;
  offer: string | null;
}

export class Query {
  readonly #conditions: Fragment[];
  readonly #isBookable: Fragment;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly criteria: Criteria,
    rates: RateTable,
    private readonly survey: Survey,
  ) {
    this.#conditions = conditionsOf(criteria, rates);
    this.#isBookable = isBookable(catalogue.dialect, survey.timeZones, criteria.dates);
  }

  async page(order: Order, reading: Reading, limit: number): Promise<Hit[]> {
    const { subsets, narrow, ranked, highestId } = this.survey;
    if (ranked && !narrow) {
      // A join, or `exists`, would let PostgreSQL start from the activities.
      const rows = sql`${ranksOf(ranked)} and ${reading.isAhead(sql`r.review_count`, sql`r.id`)}
        and (select true from activities a where a.id = r.id and ${this.#tests(subsets)})`;
      return this.#hits(rows, reading, limit);
    }
    if (narrow || !order.upcoming) {
      // The plus hides the order's index, which would be walked in vain.
      const value = narrow ? sql`+${order.value}` : order.value;
      const rows = sql`select a.id as id, ${value} as value ${this.#matching(subsets, narrow)}
        and ${reading.isAhead(value)}`;
      return this.#hits(rows, reading, limit);
    }
    for (let count = 4 * limit; ; count *= 6) {
      const rows = sql`select a.id as id, u.value as value from (${order.upcoming(reading, count)}) as u
        cross join activities a where a.id = u.id and ${this.#tests(subsets)}`;
      const hits = await this.#hits(rows, reading, limit);
      if (hits.length === limit || count >= highestId) return hits;
    }
  }

  /** Null where counting would mean testing too many rows one by one. */
  async count(): Promise<number | null> {
    const subsets = subsetsOf(this.catalogue.dialect, this.criteria);
    const countFrom = (subset?: Subset): Promise<number> =>
      this.#number(sizeOf(sql`select a.id ${this.#matching(subsets, subset)}`));
    if (this.#conditions.length === 0 && !this.criteria.dates && subsets.length <= 1)
      return countFrom(subsets[0]);
    for (const subset of subsets) if (await this.#isCountable(subset.ids)) return countFrom(subset);
    return (await this.#isCountable(sql`select id from activities`)) ? countFrom() : null;
  }

  async #isCountable(ids: Fragment): Promise<boolean> {
    return (await this.#number(boundedSizeOf(ids, MOST_COUNTED_ROWS))) <= MOST_COUNTED_ROWS;
  }

  /** Cheapest first. */
  #tests(subsets: readonly Subset[]): Fragment {
    return allOf([...this.#conditions, ...subsets.map(({ test }) => test), this.#isBookable]);
  }

  /** A cross join fixes the order of the tables in SQLite. */
  #matching(subsets: readonly Subset[], first: Subset | undefined): Fragment {
    const tests = this.#tests(subsets.filter((each) => each !== first));
    return first
      ? sql`from (${first.ids}) as subset cross join activities a where a.id = subset.id and ${tests}`
      : sql`from activities a where ${tests}`;
  }

  /** `rows` selects `id` and `value`. PostgreSQL takes longer to plan joins than to run these subqueries. */
  async #hits(rows: Fragment, reading: Reading, limit: number): Promise<Hit[]> {
    const { circle } = this.criteria;
    const ofActivity = (value: Fragment): Fragment =>
      sql`(select ${value} from activities a where a.id = page.id)`;
    const result = await sql<Hit>`select page.id, page.value,
        (select c.summary from activity_contents c where c.id = page.id) as summary,
        (select s.offer from activity_schedules s where s.code = ${ofActivity(sql`a.code`)}) as offer,
        ${circle ? ofActivity(squaredChord(circle.center)) : sql`null`} as squared_chord
      from (${rows} ${reading.orderBy('value', 'id')} limit ${limit}) as page
      ${reading.orderBy('page.value', 'page.id')}`.execute(this.catalogue.db);
    return result.rows;
  }

  async #number(query: Fragment): Promise<number> {
    const { rows } = await sql<{ number: number }>`${query}`.execute(this.catalogue.db);
    return rows[0]?.number ?? 0;
  }
}

// The orders of a search. Each is a number per row, with the id to break ties.
import { sql } from 'kysely';
import type { Criteria } from '../inventory.js';
import { real, type Fragment } from './dialect.js';
import { priceBounds, type RateTable } from './filters.js';
import { seeksCircle, squaredChord } from './sphere.js';

/** One direction of reading, from a place in the list or from its end. */
export class Reading {
  constructor(
    readonly ascending: boolean,
    readonly from: { value: number; id: number } | null,
  ) {}

  isAhead(value: Fragment, id: Fragment = sql`a.id`): Fragment {
    if (!this.from) return sql`true`;
    return sql`(${value}, ${id}) ${sql.raw(this.ascending ? '>' : '<')} (${this.from.value}, ${this.from.id})`;
  }

  orderBy(...columns: string[]): Fragment {
    const direction = sql.raw(this.ascending ? 'asc' : 'desc');
    return sql`order by ${sql.join(columns.map((column) => sql`${sql.ref(column)} ${direction}`))}`;
  }
}

export interface Order {
  ascending: boolean;
  /** Of the activity `a`. */
  value: Fragment;
  /** Where no index holds the value: selects the next ids and values of all activities, from indexes alone. */
  upcoming?(reading: Reading, count: number): Fragment;
}

const COLUMN_ORDERS = {
  RECOMMENDED: { ascending: false, value: sql`a.review_count` },
  RATING: { ascending: false, value: sql`a.rating` },
  SHORTEST: { ascending: true, value: sql`a.shortest` },
  LONGEST: { ascending: false, value: sql`a.longest` },
  NEWEST: { ascending: false, value: sql`a.created_at` },
  OLDEST: { ascending: true, value: sql`a.created_at` },
};

const BEYOND_ANY_PRICE = 1e13;

/** Merges one run of the price index per currency. What has no price in the search's currency comes last. */
function byPrice(criteria: Criteria, rates: RateTable): Order {
  const ascending = criteria.sort === 'PRICE_LOW_TO_HIGH';
  const runs = [...rates].map(([currency, rate]) => {
    const [offset, factor] =
      rate === null ? [ascending ? BEYOND_ANY_PRICE : -BEYOND_ANY_PRICE, 1] : [0, Number(rate)];
    const value = sql`(a.price * ${real(factor)} + ${real(offset)})`;
    const isFilteredOut = rate === null && criteria.price !== undefined;
    const bounds = isFilteredOut ? { lowest: 0, tooHigh: -1 } : priceBounds(criteria, rate ?? '1');
    return { currency, offset, factor, value, bounds };
  });
  const cases = runs.map(({ currency, value }) => sql`when ${currency} then ${value}`);
  return {
    ascending,
    value: sql`case a.currency ${sql.join(cases, sql` `)} end`,
    upcoming(reading, count) {
      const parts = runs.map(({ currency, offset, factor, value, bounds }) => {
        let { lowest, tooHigh } = bounds;
        if (reading.from) {
          // Enters the index a little early, as dividing does not exactly undo multiplying.
          const price = (reading.from.value - offset) / factor;
          const margin = 0.01 + Math.abs(price) * 1e-9;
          if (reading.ascending) lowest = Math.max(lowest, price - margin);
          else tooHigh = Math.min(tooHigh, price + margin);
        }
        const entry = sql`a.price between ${real(lowest)} and ${real(tooHigh)}`;
        return sql`select id, value from (
          select a.id, ${value} as value from activities a
          where a.currency = ${currency} and ${entry} and ${reading.isAhead(value)}
          ${reading.orderBy('a.price', 'a.id')} limit ${count}) as run`;
      });
      return sql`select id, value from (${sql.join(parts, sql` union all `)}) as runs
        ${reading.orderBy('value', 'id')} limit ${count}`;
    },
  };
}

export function orderOf(criteria: Criteria, rates: RateTable): Order {
  const { sort, circle } = criteria;
  if (sort === 'PRICE_LOW_TO_HIGH' || sort === 'PRICE_HIGH_TO_LOW') return byPrice(criteria, rates);
  if (sort !== 'DISTANCE') return COLUMN_ORDERS[sort];
  if (!circle) throw new Error('The order by distance needs a circle');
  const value = squaredChord(circle.center);
  return {
    ascending: true,
    value,
    upcoming: (reading, count) => sql`select a.id, ${value} as value from activities a
      where ${seeksCircle(circle)} and ${reading.isAhead(value)} ${reading.orderBy('value', 'a.id')} limit ${count}`,
  };
}

// A search's conditions on `a`, a row of activities.
import Big from 'big.js';
import { sql } from 'kysely';
import { currencyDigits } from '../../../core/values/money.js';
import type { Criteria } from '../inventory.js';
import { newSince } from '../summary.js';
import { real, type Dialect, type Fragment } from './dialect.js';
import { labels, searchedWords } from './terms.js';

/** From each currency of the catalogue to that of the search; null where Viator has no rate. */
export type RateTable = ReadonlyMap<string, string | null>;

const COLUMN_FLAGS = ['NEW_ON_VIATOR', 'SPECIAL_OFFER'];
// No product has it: for a text without any word.
const NO_WORD = '#none';

export const allOf = (conditions: readonly Fragment[]): Fragment =>
  conditions.length > 0 ? sql.join(conditions, sql` and `) : sql`true`;

export function termsOf(criteria: Criteria): string[] {
  const { text, destination, attraction, tags, flags } = criteria;
  const words = text === undefined ? undefined : searchedWords(text);
  return [
    ...(words?.length === 0 ? [NO_WORD] : (words ?? [])),
    ...(destination ? [labels.destination(destination)] : []),
    ...(attraction ? [labels.attraction(attraction)] : []),
    ...tags.map(labels.tag),
    ...flags.filter((flag) => !COLUMN_FLAGS.includes(flag)).map(labels.flag),
    ...(criteria.instantOnly ? [labels.instant] : []),
    ...(criteria.machineTranslated ? [] : [labels.humanText]),
  ];
}

/** Tests `t`, one row of activity_terms, for when the terms are too common for their index to help. */
export function hasTerms(dialect: Dialect, terms: readonly string[]): Fragment {
  return allOf(terms.map((term) => dialect.contains(sql`t.terms`, ` ${term} `)));
}

/** The bounds hold for the converted and rounded price that clients see, so they move into each supplier's currency. */
export function priceBounds(
  { price, currency }: Criteria,
  rate: string,
): { lowest: number; tooHigh: number } {
  const digits = currencyDigits(currency);
  const half = new Big(`5e-${digits + 1}`);
  const lowest = new Big(price?.from ?? 0).round(digits, Big.roundUp).minus(half);
  const tooHigh = new Big(price?.to ?? '1e15').round(digits, Big.roundDown).plus(half);
  return { lowest: lowest.div(rate).toNumber(), tooHigh: tooHigh.div(rate).toNumber() };
}

function priceWithin(criteria: Criteria, rates: RateTable): Fragment {
  const cases = [...rates].flatMap(([source, rate]) => {
    if (rate === null) return [];
    const { lowest, tooHigh } = priceBounds(criteria, rate);
    return sql`when ${source} then a.price >= ${real(lowest)} and a.price < ${real(tooHigh)}`;
  });
  return cases.length > 0 ? sql`case a.currency ${sql.join(cases, sql` `)} else false end` : sql`false`;
}

/** Those on the row's own columns. A leading plus keeps the planner off a column's index, which serves only its order. */
export function conditionsOf(criteria: Criteria, rates: RateTable): Fragment[] {
  const { rating, minutes, flags, price } = criteria;
  return [
    rating && sql`+a.rating > ${rating.from ?? 0}`,
    rating?.to !== undefined && sql`+a.rating < ${rating.to}`,
    minutes && sql`+a.longest >= ${minutes.from ?? 0}`,
    minutes?.to !== undefined && sql`+a.shortest <= ${minutes.to}`,
    flags.includes('NEW_ON_VIATOR') && sql`+a.created_at >= ${newSince()}`,
    flags.includes('SPECIAL_OFFER') && sql`a.discounted = 1`,
    price && priceWithin(criteria, rates),
  ].filter((condition) => !!condition);
}

export const hasColumnConditions = (criteria: Criteria): boolean =>
  conditionsOf(criteria, new Map()).length > 0;

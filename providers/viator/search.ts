import type { OffsetPage } from '../../core/paging/offset.js';
import type { Scope } from '../../core/request/scope.js';
import { expectRows } from '../../core/wire/compiled.js';
import { readBody } from '../../core/wire/lenient.js';
import type { Request, ViatorClient } from './client.js';
import { readPage } from './pages.js';
import { freetextPage, productSummary, searchPage, type ProductSummary } from './search-wire.js';
import { VIATOR } from './settings.js';

export const SEARCH_PAGE_SIZE = 50;

const SORTS = {
  RECOMMENDED: { sort: 'DEFAULT' },
  PRICE_LOW_TO_HIGH: { sort: 'PRICE', order: 'ASCENDING' },
  PRICE_HIGH_TO_LOW: { sort: 'PRICE', order: 'DESCENDING' },
  RATING: { sort: 'TRAVELER_RATING', order: 'DESCENDING' },
  SHORTEST: { sort: 'ITINERARY_DURATION', order: 'ASCENDING' },
  LONGEST: { sort: 'ITINERARY_DURATION', order: 'DESCENDING' },
  NEWEST: { sort: 'DATE_ADDED', order: 'DESCENDING' },
  OLDEST: { sort: 'DATE_ADDED', order: 'ASCENDING' },
} as const;

const FREETEXT_FLAGS = ['NEW_ON_VIATOR', 'SKIP_THE_LINE', 'PRIVATE_TOUR', 'LIKELY_TO_SELL_OUT'];
const FREETEXT_LEAST_PRICE_CAP = 0.01;

export interface Range<Bound> {
  from?: Bound;
  to?: Bound;
}

/** Has a destination, a text or both. */
export interface ProductSearch {
  currency: string;
  sort: keyof typeof SORTS;
  destination?: string;
  text?: string;
  attraction?: string;
  tags: readonly string[];
  flags: readonly string[];
  price?: Range<string>;
  dates?: Required<Range<string>>;
  minutes?: Range<number>;
  /** Both bounds are exclusive. */
  rating?: Range<number>;
  instantOnly: boolean;
  machineTranslated: boolean;
}

const numberOf = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : Number(text);
const unlessEmpty = <Item>(list: readonly Item[]): readonly Item[] | undefined =>
  list.length > 0 ? list : undefined;

export function searchRequest(search: ProductSearch, offset: number, count: number): Request {
  const { currency, text, price, dates } = search;
  const pagination = { start: offset + 1, count };
  const filters = {
    destination: search.destination,
    tags: unlessEmpty(search.tags.map(Number)),
    rating: search.rating,
    durationInMinutes: search.minutes,
    includeAutomaticTranslations: search.machineTranslated,
  };
  if (text === undefined) {
    const filtering = {
      ...filters,
      flags: unlessEmpty(search.flags),
      attractionId: numberOf(search.attraction),
      confirmationType: search.instantOnly ? 'INSTANT' : undefined,
      lowestPrice: numberOf(price?.from),
      highestPrice: numberOf(price?.to),
      startDate: dates?.from,
      endDate: dates?.to,
    };
    return {
      path: '/products/search',
      body: { filtering, sorting: SORTS[search.sort], pagination, currency },
    };
  }
  const body = {
    searchTerm: text,
    productFiltering: {
      ...filters,
      flags: unlessEmpty(search.flags.filter((flag) => FREETEXT_FLAGS.includes(flag))),
      price: price && {
        from: numberOf(price.from),
        to: price.to && Math.max(Number(price.to), FREETEXT_LEAST_PRICE_CAP),
      },
      dateRange: dates,
    },
    productSorting: search.sort === 'RATING' ? { sort: 'REVIEW_AVG_RATING' } : SORTS[search.sort],
    searchTypes: [{ searchType: 'PRODUCTS', pagination }],
    currency,
  };
  return { path: '/search/freetext', body };
}

const hasTooLowCap = ({ price }: ProductSearch): boolean => Number(price?.to) < FREETEXT_LEAST_PRICE_CAP;

/**
 * Free text has no filter for confirmation, for two of the flags or for a price of nothing. It may take several flags
 * as "any of", and does not say that its rating bounds are exclusive.
 */
export function needsSifting(search: ProductSearch): boolean {
  const { text, flags, instantOnly, rating } = search;
  if (text === undefined) return false;
  if (rating || hasTooLowCap(search)) return true;
  return instantOnly || flags.length > 1 || flags.some((flag) => !FREETEXT_FLAGS.includes(flag));
}

function passes(search: ProductSearch, row: ProductSummary): boolean {
  const { flags, instantOnly, rating, price } = search;
  const stars = row.reviews?.combinedAverageRating ?? 0;
  return (
    flags.every((flag) => row.flags.includes(flag)) &&
    (!instantOnly || row.confirmationType === 'INSTANT') &&
    (!rating || (stars > (rating.from ?? 0) && stars < (rating.to ?? Infinity))) &&
    (!hasTooLowCap(search) || Number(row.pricing?.summary?.fromPrice) <= Number(price?.to))
  );
}

export async function searchProducts(
  client: ViatorClient,
  scope: Scope,
  search: ProductSearch,
  { offset, count, language }: { offset: number; count: number; language: string },
): Promise<OffsetPage<ProductSummary>> {
  expectRows(productSummary);
  const body = await client.send(scope, { ...searchRequest(search, offset, count), language });
  const { rows, totalCount } = readBody(VIATOR, search.text === undefined ? searchPage : freetextPage, body);
  const page = readPage(productSummary, { rows, total: totalCount, offset });
  return needsSifting(search) ? { ...page, rows: page.rows.filter((row) => passes(search, row)) } : page;
}

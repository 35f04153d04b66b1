import type { Source } from '../../core/paging/source.js';
import type { Scope } from '../../core/scope.js';
import {
  detailsRow,
  searchRow,
  type DetailsRow,
  type SearchRequest,
  type SearchRow,
} from './accommodations-wire.js';
import type { BookingClient } from './client.js';
import { DEFAULT_LANGUAGE } from './languages.js';

const ROWS_PER_SEARCH = 100;
export const DETAILS_PER_CALL = 100;

/** One id that is no positive integer would fail the whole batch it travels in. */
export function isAccommodationId(code: string): boolean {
  return /^[1-9]\d{0,9}$/.test(code) && Number(code) < 2 ** 31;
}

export function accommodationSearch(
  booking: BookingClient,
  scope: Scope,
  request: SearchRequest,
): Source<SearchRow> {
  const body = { ...request, rows: ROWS_PER_SEARCH };
  return booking.source(scope, '/accommodations/search', searchRow, body, ({ id }) => id);
}

/** In any order, and without the ids that Booking.com does not know. */
export async function accommodationDetails(
  booking: BookingClient,
  scope: Scope,
  ids: readonly string[],
  language: string,
): Promise<readonly DetailsRow[]> {
  const request = {
    accommodations: ids.map(Number).sort((a, b) => a - b),
    languages: [...new Set([language, DEFAULT_LANGUAGE])],
  };
  return (await booking.page(scope, '/accommodations/details', detailsRow, request)).rows;
}

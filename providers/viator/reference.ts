// The data that products refer to by id.
import { parse } from 'lossless-json';
import { z } from 'zod';
import { badResponse } from '../../core/errors.js';
import type { OffsetPage } from '../../core/paging/offset.js';
import type { Scope } from '../../core/request/scope.js';
import { expectRows } from '../../core/wire/compiled.js';
import { readBody, readRows, rowsAndGaps, type Rows } from '../../core/wire/lenient.js';
import type { Request, ViatorClient } from './client.js';
import { unreadRows } from './common-wire.js';
import { readPage } from './pages.js';
import { sendUnlessUnknown } from './products.js';
import * as wire from './reference-wire.js';
import { VIATOR } from './settings.js';

export const LOCATIONS_PER_CALL = 500;
export const ATTRACTIONS_PER_CALL = 30;
export const REVIEWS_PER_CALL = 100;

/** A list that comes whole in one field of one answer. */
export interface WholeSet<Row> extends Pick<Request, 'path' | 'query'> {
  field: string;
  row: z.ZodType<Row>;
}

export const DESTINATIONS = { path: '/destinations', field: 'destinations', row: wire.destination };
export const TAGS = { path: '/products/tags', field: 'tags', row: wire.tag };
export const BOOKING_QUESTIONS = {
  path: '/products/booking-questions',
  field: 'bookingQuestions',
  row: wire.bookingQuestion,
};
export const cancelReasons = (type: string): WholeSet<wire.WireCancelReason> => ({
  path: '/bookings/cancel-reasons',
  query: { type },
  field: 'reasons',
  row: wire.cancelReason,
});

export function listIn(field: string, body: unknown): unknown[] {
  return readBody(VIATOR, z.object({ [field]: unreadRows }), body)[field] ?? [];
}

export async function fetchWholeSet<Row>(
  client: ViatorClient,
  scope: Scope,
  { field, row, ...request }: WholeSet<Row>,
  language: string,
): Promise<Rows<Row>> {
  expectRows(row);
  const set = readRows(VIATOR, row, listIn(field, await client.send(scope, { ...request, language })));
  // None of these is ever empty, and an empty one would be kept for a week.
  if (set.rows.length === 0) throw badResponse(VIATOR, `its list of ${field} has no usable row`);
  return set;
}

export async function fetchLocations(
  client: ViatorClient,
  scope: Scope,
  locations: readonly string[],
  language: string,
): Promise<(wire.WireLocation | Error)[]> {
  const body = await client.send(scope, { path: '/locations/bulk', body: { locations }, language });
  return rowsAndGaps(readRows(VIATOR, wire.location, listIn('locations', body)));
}

export async function fetchRates(
  client: ViatorClient,
  scope: Scope,
  sourceCurrencies: readonly string[],
  targetCurrencies: readonly string[],
): Promise<wire.ExchangeRate[]> {
  const body = await client.send(scope, {
    path: '/exchange-rates',
    body: { sourceCurrencies, targetCurrencies },
    read: ({ json, text }) =>
      json && parse(text, null, { parseNumber: String, onDuplicateKey: () => undefined }),
  });
  return readRows(VIATOR, wire.exchangeRate, listIn('rates', body)).rows;
}

export async function fetchAttraction(
  client: ViatorClient,
  scope: Scope,
  id: string,
  language: string,
): Promise<wire.WireAttraction | null> {
  const request = { operation: 'attractions.one', path: `/attractions/${Number(id)}`, language };
  const body = await sendUnlessUnknown(client, scope, request);
  return body === undefined ? null : readBody(VIATOR, wire.attraction, body);
}

export interface PageRequest {
  /** Counts from 0. */
  offset: number;
  count: number;
  language: string;
}

export async function fetchAttractions(
  client: ViatorClient,
  scope: Scope,
  { destination, sort }: { destination: string; sort: string },
  { offset, count, language }: PageRequest,
): Promise<OffsetPage<wire.WireAttraction>> {
  const body = {
    destinationId: Number(destination),
    sorting: { sort },
    pagination: { start: offset + 1, count },
  };
  const answer = await client.send(scope, { path: '/attractions/search', body, language });
  const { attractions, totalCount } = readBody(VIATOR, wire.attractionPage, answer);
  return readPage(wire.attraction, { rows: attractions, total: totalCount, offset });
}

export interface ReviewFilter {
  productCode: string;
  provider: string;
  sortBy: string;
  ratings: readonly number[] | undefined;
}

export async function fetchReviews(
  client: ViatorClient,
  scope: Scope,
  filter: ReviewFilter,
  { offset, count, language }: PageRequest,
): Promise<OffsetPage<wire.WireReview>> {
  const answer = await client.send(scope, {
    path: '/reviews/product',
    body: {
      ...filter,
      start: offset + 1,
      count,
      reviewsForNonPrimaryLocale: true,
      showMachineTranslated: true,
    },
    quota: { name: 'reviews', calls: client.settings?.reviewCallsPerMinute ?? 0, perSeconds: 60 },
    language,
  });
  const { reviews, filteredReviewsSummary, totalReviewsSummary } = readBody(VIATOR, wire.reviewPage, answer);
  // The filter's own total is optional. The overall one stands in only where it leaves no doubt.
  const total = filteredReviewsSummary?.totalReviews ?? (totalReviewsSummary?.totalReviews === 0 ? 0 : null);
  return readPage(wire.review, { rows: reviews, total, offset });
}

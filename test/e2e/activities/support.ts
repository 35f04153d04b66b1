import type { Stack } from '../../support/stack.js';

export const [GERMANY, BERLIN_CODE, SYDNEY_CODE] = ['70', '700', '702'];

export const PAGE = `query ($search: ActivitySearchInput!, $first: Int, $after: String) {
  activities(search: $search, first: $first, after: $after) {
    nodes { code rating reviewCount flags distanceMeters duration { minMinutes maxMinutes } fromPrice { amount currency } }
    edges { cursor } totalCount notices { code } pageInfo { hasNextPage endCursor }
  }
}`;

export const walk = (stack: Stack, search: object, sizes = [100]) =>
  stack.walk(PAGE, { search: { currency: 'EUR', ...search } }, (data) => data.activities, sizes);

export const codesOf = (rows: { code: string }[]) => rows.map(({ code }) => code);

export const paths = (stack: Stack) => stack.sandbox.calls('viator').map(({ path }) => path);

export const replies = (stack: Stack, path: string): any[] =>
  stack.sandbox.calls('viator', path).map(({ reply }) => reply!.json);

/** Answers exactly this path with this body. */
export const serve = (stack: Pick<Stack, 'sandbox'>, path: string, json: unknown, status = 200) =>
  stack.sandbox.intercept('viator', path, (request, next) =>
    request.path === path ? { status, json } : next(),
  );

export const EVERY_DAY = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'];

export const aProduct = (productCode: string, changes = {}) => ({
  status: 'ACTIVE',
  productCode,
  title: `Tour ${productCode}`,
  timeZone: 'Europe/Berlin',
  destinations: [{ ref: BERLIN_CODE, primary: true }],
  ...changes,
});

export const aPrice = (amount: number, changes = {}, special?: object) => ({
  pricingPackageType: 'PER_PERSON',
  ageBand: 'ADULT',
  minTravelers: 1,
  price: { original: { recommendedRetailPrice: amount }, special },
  ...changes,
});

export const aSeason = (span = {}, record = {}) => ({
  startDate: '2020-01-01',
  ...span,
  pricingRecords: [{ daysOfWeek: EVERY_DAY, pricingDetails: [aPrice(10)], ...record }],
});

export const aSchedule = (productCode: string, seasons: object[] = [aSeason()], changes = {}) => ({
  productCode,
  currency: 'EUR',
  summary: { fromPrice: 10 },
  bookableItems: [{ seasons }],
  ...changes,
});

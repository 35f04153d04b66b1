import { describe, expect, it } from 'vitest';
import { useStack } from '../../support/stack.js';
import { BERLIN, daysFromNow } from '../../support/world.js';
import { BERLIN_CODE, codesOf, PAGE, paths, replies, serve, walk } from './support.js';

describe('activity search', () => {
  const stack = useStack();
  const search = { destinationCode: BERLIN_CODE, currency: 'EUR' };
  const searches = () => stack.sandbox.calls('viator', '/products/search');

  it('walks in small pages with full searches from position 1, and calls nothing else', async () => {
    const rows = await walk(stack, search, [10, 4, 7, 13]);

    const sent = replies(stack, '/products/search').flatMap(({ products }) => products);
    expect(rows.length).toBeGreaterThan(300);
    expect(codesOf(rows)).toEqual(sent.map(({ productCode }) => productCode));
    expect(searches().map(({ body }: any) => body.pagination)).toEqual(
      [1, 51, 101, 151, 201, 251, 301].map((start) => ({ start, count: 50 })),
    );
    expect(new Set(paths(stack))).toEqual(new Set(['/products/search']));
  });

  it('resumes from any edge with an emptied cache, and pages backward', async () => {
    const all = codesOf(await walk(stack, search));
    const { edges } = (await stack.query(PAGE, { search, first: 60 })).activities;
    await stack.clearCache();

    for (const index of [0, 48, 49, 59]) {
      const { nodes } = (await stack.query(PAGE, { search, first: 3, after: edges[index].cursor }))
        .activities;
      expect(codesOf(nodes)).toEqual(all.slice(index + 1, index + 4));
    }
    const { end, middle } = await stack.query(
      `query ($search: ActivitySearchInput!, $before: String) {
        end: activities(search: $search, last: 70) { nodes { code } }
        middle: activities(search: $search, last: 9, before: $before) { nodes { code } }
      }`,
      { search, before: edges[55].cursor },
    );
    expect(codesOf(end.nodes)).toEqual(all.slice(-70));
    expect(codesOf(middle.nodes)).toEqual(all.slice(46, 55));
    const foreign = { search: { ...search, currency: 'USD' }, after: edges[0].cursor };
    expect((await stack.attempt(PAGE, foreign)).codes).toEqual(['CURSOR_MISMATCH']);
  });

  it('serves 20 places of one city, its quarters included, with one search', async () => {
    const places = Array.from(
      { length: 20 },
      (_, index) =>
        `p${index}: place(at: { latitude: ${52.52 + index / 2000}, longitude: 13.41 }) { ...near }`,
    );
    const data = await stack.query(
      `{ ${places.join(' ')} } fragment near on Place { activities(currency: "EUR", first: 3) { nodes { title } } }`,
    );

    expect(Object.values<any>(data).map(({ activities }) => activities.nodes.length)).toEqual(
      Array(20).fill(3),
    );
    expect(searches().map(({ body }: any) => body.filtering.destination)).toEqual([BERLIN_CODE]);
  });

  it('says so where no destination is near', async () => {
    const { activities } = await stack.query(PAGE, {
      search: { near: { latitude: 0, longitude: -30 }, currency: 'EUR' },
    });

    expect(activities).toMatchObject({ nodes: [], notices: [{ code: 'OUTSIDE_COVERAGE' }] });
    expect(searches()).toHaveLength(0);
  });

  it('stops at the 10,000-row window with a notice', async () => {
    stack.sandbox.intercept('viator', '/products/search', ({ body }: any) => {
      const { start, count } = body.pagination;
      if (start + count - 1 > 10_000) return { status: 400 };
      const products = Array.from({ length: count }, (_, index) => ({
        productCode: `P${start + index}`,
        title: 'Tour',
      }));
      return { json: { products, totalCount: 12_345 } };
    });
    const query = `query ($search: ActivitySearchInput!, $last: Int, $after: String) {
      activities(search: $search, last: $last, after: $after) { nodes { code } notices { code } pageInfo { hasNextPage startCursor } }
    }`;
    const end = (await stack.query(query, { search, last: 3 })).activities;
    const rest = (await stack.query(query, { search, after: end.pageInfo.startCursor })).activities;

    expect(codesOf(rest.nodes)).toEqual(['P9999', 'P10000']);
    expect(rest).toMatchObject({
      notices: [{ code: 'SEARCH_WINDOW_REACHED' }],
      pageInfo: { hasNextPage: false },
    });
  });

  it('applies to free text the filters that its endpoint lacks', async () => {
    const filters = { flags: ['SPECIAL_OFFER', 'FREE_CANCELLATION'], instantConfirmation: true };
    const rows = await walk(stack, { text: 'Berlin', ...filters });

    expect(rows.length).toBeGreaterThan(10);
    expect(codesOf(rows)).toEqual(codesOf(await walk(stack, { ...search, ...filters })));
    const page = await stack.query(PAGE, { search: { text: 'Berlin', currency: 'EUR', ...filters } });
    expect(page.activities.totalCount).toBeNull();
  });

  it('answers a radius with the nearest city, and says so on every page', async () => {
    const around = { near: BERLIN, radiusMeters: 500, sort: 'DISTANCE', currency: 'EUR' };
    const { activities: head } = await stack.query(PAGE, { search: around, first: 3 });
    const { activities: next } = await stack.query(PAGE, {
      search: around,
      first: 3,
      after: head.pageInfo.endCursor,
    });

    expect([...head.nodes, ...next.nodes]).toEqual(
      (await stack.query(PAGE, { search, first: 6 })).activities.nodes,
    );
    for (const { notices } of [head, next]) expect(notices).toEqual([{ code: 'RADIUS_NOT_APPLIED' }]);
  });

  it('holds a text search to exclusive ratings, and to a price of nothing, which Viator refuses', async () => {
    const text = { text: 'tour', currency: 'EUR' };
    expect(await walk(stack, { ...text, destinationCode: '7000', maxPrice: '0' })).toEqual([]);

    const results = [
      ['FREE', 4, 0],
      ['CENT', 4.5, 0.01],
      ['BEST', 5, 0.01],
    ].map(([productCode, combinedAverageRating, fromPrice]) => ({
      productCode,
      title: 'Tour',
      reviews: { totalReviews: 2, combinedAverageRating },
      pricing: { summary: { fromPrice }, currency: 'EUR' },
    }));
    serve(stack, '/search/freetext', { products: { results, totalCount: 3 } });
    expect(codesOf(await walk(stack, { ...text, maxPrice: '0' }))).toEqual(['FREE']);
    expect(codesOf(await walk(stack, { ...text, ratingAbove: 4, ratingBelow: 5 }))).toEqual(['CENT']);
  });

  it('takes absent reviews for none only where a total says so', async () => {
    const reviews = (rating: number) =>
      stack.attempt(`{ activity(code: "1000P1") { reviews(ratings: [${rating}]) { nodes { code } } } }`);

    serve(stack, '/reviews/product', { totalReviewsSummary: { totalReviews: 0 } });
    expect((await reviews(1)).data.activity.reviews).toEqual({ nodes: [] });
    serve(stack, '/reviews/product', { totalReviewsSummary: { totalReviews: 4 } });
    expect((await reviews(2)).codes).toEqual(['PROVIDER_BAD_RESPONSE']);
  });

  it('keeps a row with odd parts, and skips only one without a code or title', async () => {
    const pricing = { summary: { fromPrice: 4500.0, fromPriceBeforeDiscount: 4500.0 }, currency: 'JPY' };
    const odd = {
      productCode: 'A_1',
      title: 'Odd',
      pricing,
      productUrl: '',
      reviews: 'none',
      flags: ['NOVEL'],
      images: [{}],
    };
    serve(stack, '/products/search', { products: [odd, { productCode: 'B' }], totalCount: 2 });

    const { activities } = await stack.query(`{
      activities(search: { destinationCode: "334", currency: "JPY" }) {
        nodes { code bookingUrl rating reviewCount flags coverImage { url } fromPrice { amount } fromPriceBeforeDiscount { amount } }
        notices { code }
      }
    }`);
    expect(activities).toEqual({
      nodes: [
        {
          code: 'A_1',
          bookingUrl: null,
          rating: null,
          reviewCount: 0,
          flags: ['UNKNOWN'],
          coverImage: null,
          fromPrice: { amount: '4500' },
          fromPriceBeforeDiscount: null,
        },
      ],
      notices: [{ code: 'ROWS_SKIPPED' }],
    });
  });

  it.each([[{}], [{ totalCount: 7 }], [{ data: [] }], [[]]])(
    'never shows the body %j as an empty list',
    async (body) => {
      serve(stack, '/products/search', body);
      expect((await stack.attempt(PAGE, { search })).codes).toEqual(['PROVIDER_BAD_RESPONSE']);
    },
  );

  it.each([
    ['search', { destinationCode: null }],
    ['search.destinationCode', { destinationCode: 'Berlin' }],
    ['search.near', { near: BERLIN }],
    ['search.radiusMeters', { radiusMeters: 500 }],
    ['search.maxDurationMinutes', { maxDurationMinutes: 0 }],
    ['search.sort', { sort: 'DISTANCE' }],
    ['search.currency', { currency: 'KWD' }],
    ['search.text', { text: ' ' }],
    ['search.tagCodes', { tagCodes: ['1 or 1'] }],
    ['search.flags', { flags: ['UNKNOWN'] }],
    ['search.attractionCode', { attractionCode: '5', text: 'tour' }],
    ['search.minPrice', { minPrice: '-1' }],
    ['search.maxPrice', { minPrice: '20', maxPrice: '19.99' }],
    ['search.maxDurationMinutes', { minDurationMinutes: 60, maxDurationMinutes: 30 }],
    ['search.ratingBelow', { ratingAbove: 4, ratingBelow: 4 }],
    ['search.dates.from', { dates: { from: daysFromNow(-3), to: daysFromNow(3) } }],
    ['search.dates.to', { dates: { from: daysFromNow(3), to: daysFromNow(400) } }],
  ])('refuses a bad %s before any call', async (argument, changes) => {
    const { errors } = await stack.attempt(PAGE, { search: { ...search, ...changes } });

    expect(errors.map(({ extensions }) => extensions)).toMatchObject([{ code: 'BAD_USER_INPUT', argument }]);
    expect(paths(stack)).toEqual([]);
  });
});

import fc from 'fast-check';
import { sql } from 'kysely';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { openTables } from '../../../subgraphs/activities/catalogue/tables.js';
import {
  aProduct,
  aSchedule,
  aSeason,
  codesOf,
  EVERY_DAY,
  PAGE,
  serve,
  walk,
} from '../../e2e/activities/support.js';
import { Stack, travel, withStack } from '../../support/stack.js';
import { BERLIN, daysFromNow } from '../../support/world.js';
import { onBothDatabases, runSync, scriptFeeds, withServices } from './support.js';

const RATES = { EUR: 1, USD: 0.5, JPY: 0.01 };
const ROWS = Array.from({ length: 10_300 }, (_, index) => {
  const currency = (['EUR', 'USD', 'JPY', 'EUR', 'XPF'] as const)[index % 5]!;
  const price =
    index % 97 === 0 ? undefined : 2 * (1 + ((index * 37) % 400)) * (currency === 'JPY' ? 100 : 1);
  return {
    code: `N${index}`,
    reviews: index % 9,
    isRare: index % 500 === 7,
    isCommon: index % 2 === 0,
    currency,
    price,
    euros: price! * RATES[currency],
  };
});

const TITLES = {
  quoted: `O'Brien's "Best" Pub Crawl`,
  accents: 'Große Crêpe-Tour in Łódź',
  operators: 'Fish AND chips NEAR docks',
  japanese: '東京の寿司教室',
  percent: '100% Fun_Run',
};

onBothDatabases('searching a large catalogue', (ingest) => {
  const stack = new Stack({ env: ingest, sandbox: { keepCalls: 0 } });
  const serveRates = (rates: object) =>
    serve(stack, '/exchange-rates', {
      rates: Object.entries(rates).map(([sourceCurrency, rate]) => ({
        sourceCurrency,
        targetCurrency: 'EUR',
        rate,
        expiry: `${daysFromNow(2)}T00:00:00Z`,
      })),
    });
  const CODES = `query ($search: ActivitySearchInput!, $first: Int, $after: String, $last: Int, $before: String) {
    activities(search: $search, first: $first, after: $after, last: $last, before: $before) {
      nodes { code } edges { cursor } pageInfo { hasNextPage endCursor } } }`;
  const codes = async (search: object) =>
    codesOf(
      await stack.walk(
        CODES.replace('edges { cursor }', ''),
        { search: { currency: 'EUR', ...search } },
        (data) => data.activities,
        [100],
      ),
    );

  beforeAll(async () => {
    await stack.start();
    serveRates(RATES);
    const feeds = scriptFeeds(stack);
    for (const { code, reviews, isRare, isCommon, currency, price } of ROWS) {
      feeds.products.push(
        aProduct(code, {
          reviews: { totalReviews: reviews },
          tags: isCommon ? [204] : [],
          description: isRare ? 'rare' : undefined,
        }),
      );
      if (price)
        feeds.schedules.push(aSchedule(code, undefined, { currency, summary: { fromPrice: price } }));
    }
    feeds.products.push(
      ...Object.entries(TITLES).map(([code, title]) =>
        aProduct(code, { title, destinations: [{ ref: '701' }] }),
      ),
    );
    await runSync(stack);
  });
  afterAll(() => stack.stop());

  it('walks past 10,000 rows, each once and in order', async () => {
    const expected = ROWS.toReversed().sort((a, b) => b.reviews - a.reviews);
    expect(await codes({ destinationCode: '700' })).toEqual(codesOf(expected));
    const { activities } = await stack.query(PAGE, {
      search: { destinationCode: '700', currency: 'EUR' },
      first: 0,
    });
    expect(activities).toMatchObject({ totalCount: 10_300, notices: [] });
  });

  it.each([
    ['a common term', { tagCodes: ['204'] }, ({ isCommon }) => isCommon],
    ['a rare term', { text: 'rare' }, ({ isRare }) => isRare],
    [
      'a term and a price',
      { tagCodes: ['204'], maxPrice: '90' },
      ({ isCommon, euros }) => isCommon && euros <= 90,
    ],
    ['a price that none has', { minPrice: '9000' }, () => false],
  ] as [string, object, (row: (typeof ROWS)[number]) => boolean][])(
    "keeps a destination's order with %s",
    async (_, filter, matches) => {
      const expected = ROWS.filter(matches)
        .reverse()
        .sort((a, b) => b.reviews - a.reviews);
      expect(await codes({ destinationCode: '70', ...filter })).toEqual(codesOf(expected));
    },
  );

  it('orders prices across currencies, with those it cannot convert last', async () => {
    const common = ROWS.filter(({ isCommon }) => isCommon);
    const priced = common.filter(({ euros }) => euros > 0).sort((a, b) => a.euros - b.euros);

    const [up, down] = [
      await codes({ tagCodes: ['102'], sort: 'PRICE_LOW_TO_HIGH' }),
      await codes({ tagCodes: ['102'], sort: 'PRICE_HIGH_TO_LOW' }),
    ];
    expect(up.slice(0, priced.length)).toEqual(codesOf(priced));
    expect(down.slice(0, priced.length)).toEqual(codesOf(priced).reverse());
    expect([up.toSorted(), down.toSorted()]).toEqual([codesOf(common).sort(), codesOf(common).sort()]);
  });

  it('includes both ends of a price range, also far along the order', async () => {
    const within = ROWS.filter(({ euros }) => euros >= 700 && euros <= 704).sort((a, b) => a.euros - b.euros);
    const search = { minPrice: '700', maxPrice: '704.009', sort: 'PRICE_LOW_TO_HIGH', currency: 'EUR' };

    expect(await codes(search)).toEqual(codesOf(within));
    expect((await stack.query(PAGE, { search, first: 0 })).activities.totalCount).toBe(within.length);
  });

  it('resumes from any edge in both directions, whatever the plan', async () => {
    const subsets = [
      { tagCodes: ['204'] },
      { text: 'rare' },
      { near: BERLIN, radiusMeters: 1000 },
      { destinationCode: '700' },
      { destinationCode: '70', tagCodes: ['204'] },
    ];
    const sorts = [
      'RECOMMENDED',
      'PRICE_LOW_TO_HIGH',
      'PRICE_HIGH_TO_LOW',
      'RATING',
      'SHORTEST',
      'NEWEST',
      'DISTANCE',
    ];
    const property = fc.asyncProperty(
      fc.constantFrom(...subsets),
      fc.constantFrom(...sorts),
      fc.nat(99),
      fc.integer({ min: 1, max: 30 }),
      async (subset, sort, pick, size) => {
        const search = {
          ...subset,
          ...(sort === 'DISTANCE' && { ...subsets[2], destinationCode: undefined }),
          sort,
          currency: 'EUR',
        };
        const { nodes, edges } = (await stack.query(CODES, { search, first: 100 })).activities;
        const at = pick % nodes.length;
        const page = async (paging: object) =>
          (await stack.query(CODES, { search, ...paging })).activities.nodes;

        expect((await page({ first: size, after: edges[at].cursor })).slice(0, 99 - at)).toEqual(
          nodes.slice(at + 1, at + 1 + size),
        );
        expect(await page({ last: size, before: edges[at].cursor })).toEqual(
          nodes.slice(Math.max(0, at - size), at),
        );
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 60 });
  });

  it.each([
    [`o'brien "best`, ['quoted']],
    ['GROSSE crepes lodz', ['accents']],
    ['chips AND fish NEAR', ['operators']],
    ['fish OR crawl', []],
    ['fish NOT chips', []],
    ['fis*', []],
    ['寿司', ['japanese']],
    ['100% fun_', ['percent']],
    ['%', []],
    ['#d701', []],
    [`'; drop table activities; --`, []],
    ['terms: (fish) & !{chips} \\', []],
  ])('takes %s as plain words', async (text, expected) => {
    expect(await codes({ text })).toEqual(expected);
  });

  it('expires a price cursor when the rates change its order', async () => {
    const search = { sort: 'PRICE_LOW_TO_HIGH', currency: 'EUR' };
    const after = (await stack.query(CODES, { search })).activities.pageInfo.endCursor;
    travel(3 * 86_400_000);
    serveRates({ ...RATES, USD: 0.9 });

    expect((await stack.attempt(CODES, { search, after }).finally(() => vi.useRealTimers())).codes).toEqual([
      'CURSOR_EXPIRED',
    ]);
  });

  it('lists all of a destination that has outgrown its ranks, also after an upgrade', () =>
    withStack({ env: ingest, sandbox: { keepCalls: 0 } }, async (stack) => {
      const { products } = scriptFeeds(stack);
      for (let index = 0; index < 16_600; index++) {
        const destinations = [{ ref: index % 2 === 0 ? '700' : '10001' }];
        products.push(aProduct(`L${index}`, { reviews: { totalReviews: index }, destinations }));
      }
      await runSync(stack);
      const tops = () =>
        Promise.all(
          ['70', '700'].map(async (destinationCode) => {
            const search = { destinationCode, currency: 'EUR' };
            return codesOf((await stack.query(CODES, { search, first: 2 })).activities.nodes).join();
          }),
        );
      expect(await tops()).toEqual(['L16599,L16598', 'L16598,L16596']);

      await withServices(stack.variables, async ({ store }) => {
        const { db } = await openTables(store);
        const large = await db
          .selectFrom('activity_large_destinations')
          .selectAll()
          .orderBy('destination')
          .execute();
        expect(large.map(({ destination }) => destination)).toEqual(['#d6', '#d70']);
        for (const table of ['activity_ranks', 'activity_large_destinations'])
          await db.schema.dropTable(table).execute();
        await sql`delete from migrations_activities where name >= '004'`.execute(db);
      });
      await stack.restart();
      expect(await tops()).toEqual(['L16599,L16598', 'L16598,L16596']);
    }));

  it('finds by date exactly what has a day in its calendar', () =>
    withStack({ env: ingest }, async (stack) => {
      const day = fc.integer({ min: -20, max: 60 }).map(daysFromNow);
      const closed = fc.array(
        day.map((date) => ({ date })),
        { maxLength: 30 },
      );
      const season = fc
        .tuple(
          day,
          fc.option(day, { nil: undefined, freq: 2 }),
          fc.subarray(EVERY_DAY),
          closed,
          fc.array(closed, { maxLength: 2 }),
        )
        .map(([startDate, endDate, daysOfWeek, unavailableDates, times]) =>
          aSeason(
            { startDate, endDate },
            {
              daysOfWeek,
              unavailableDates,
              timedEntries: times.map((each, hour) => ({ startTime: `1${hour}:00`, unavailableDates: each })),
            },
          ),
        );
      const feeds = scriptFeeds(stack);
      fc.sample(fc.array(season, { maxLength: 3 }), { seed: 7, numRuns: 100 }).forEach((seasons, index) => {
        feeds.products.push(aProduct(`D${index}`));
        feeds.schedules.push(aSchedule(`D${index}`, seasons));
      });
      await runSync(stack);
      const { activities } = await stack.query(
        `{ activities(search: { currency: "EUR" }, first: 100) { nodes { code calendar(from: "${daysFromNow(2)}", to: "${daysFromNow(110)}") { date } } } }`,
      );

      const property = fc.asyncProperty(
        fc.integer({ min: 2, max: 90 }),
        fc.oneof(fc.nat(2), fc.nat(20)),
        async (first, length) => {
          const dates = { from: daysFromNow(first), to: daysFromNow(first + length) };
          const open = activities.nodes.filter(({ calendar }) =>
            calendar.some(({ date }) => date >= dates.from && date <= dates.to),
          );
          expect(codesOf(await walk(stack, { dates }))).toEqual(codesOf(open));
        },
      );
      await fc.assert(property, { seed: 7, numRuns: 30 });
    }));
});

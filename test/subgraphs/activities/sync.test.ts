import { once } from 'node:events';
import { afterEach, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { HOUR } from '../../../core/values/time.js';
import { productOutline } from '../../../providers/viator/product-wire.js';
import { scheduleOutline } from '../../../providers/viator/schedule-wire.js';
import { aProduct, aSchedule, codesOf, PAGE, paths, serve, walk } from '../../e2e/activities/support.js';
import { describeWith, sharedJson } from '../../support/requirements.js';
import { travel, useStack, withStack, type Stack } from '../../support/stack.js';
import { dump, onBothDatabases, runSync, scriptFeeds } from './support.js';

const priced = (code: string, fromPrice: number) => aSchedule(code, undefined, { summary: { fromPrice } });
const prices = async (stack: Stack, search = {}) =>
  Object.fromEntries(
    (await walk(stack, search)).map(({ code, fromPrice }) => [code, fromPrice?.amount ?? null]),
  );
const notices = async (stack: Stack, search = {}) =>
  codesOf((await stack.query(PAGE, { search: { currency: 'EUR', ...search } })).activities.notices);

onBothDatabases('a sync', (ingest) => {
  afterEach(() => void vi.useRealTimers());
  const scenario = (
    title: string,
    test: (stack: Stack, feeds: ReturnType<typeof scriptFeeds>) => Promise<void>,
  ) => it(title, () => withStack({ env: ingest }, (stack) => test(stack, scriptFeeds(stack, 3))));

  scenario(
    'keeps the last cursor past the empty page, and then applies only what changed',
    async (stack, { products, schedules }) => {
      products.push(...['A', 'B', 'C', 'D'].map((code) => aProduct(code)));
      schedules.push(priced('A', 10), priced('B', 20));
      await runSync(stack);
      await runSync(stack);
      products.push(aProduct('A', { title: 'Draft' }), aProduct('A', { title: 'Renamed' }), {
        status: 'INACTIVE',
        productCode: 'C',
      });
      schedules.push({ productCode: 'B', currency: 'EUR', bookableItems: [] }, priced('D', 40.5));
      await runSync(stack);

      const queries = stack.sandbox.calls('viator', '/products/modified-since').map(({ query }) => query);
      expect(queries.map((query) => query.get('cursor')?.slice(-4))).toEqual([
        undefined,
        '+/=3',
        '+/=4',
        '+/=4',
        '+/=4',
        '+/=7',
      ]);
      expect(queries.every((query) => query.get('count') === '500' && !query.has('modified-since'))).toBe(
        true,
      );
      expect(await prices(stack)).toEqual({ A: '10.00', D: '40.50' });
      expect(await prices(stack, { text: 'renamed', maxPrice: '10' })).toEqual({ A: '10.00' });
      expect(await prices(stack, { text: 'tour', minPrice: '0' })).toEqual({ D: '40.50' });
      expect(await stack.query('{ activity(code: "C") { title } }')).toEqual({ activity: null });
    },
  );

  scenario(
    'lists a product once in each of its destinations, as it moves, gains reviews or is replaced',
    async (stack, { products }) => {
      const placed = (code: string, totalReviews: number, ...refs: string[]) =>
        aProduct(code, { reviews: { totalReviews }, destinations: refs.map((ref) => ({ ref })) });
      const lists = () =>
        Promise.all(
          ['7000', '700', '70', '702'].map(async (destinationCode) =>
            codesOf(await walk(stack, { destinationCode }, [1])).join(''),
          ),
        );
      products.push(placed('A', 1, '7000', '700'), placed('B', 2, '700', '702'), placed('C', 3, '700'));
      await runSync(stack);
      expect(await lists()).toEqual(['A', 'CBA', 'CBA', 'B']);

      products.push(placed('A', 5, '700'), placed('B', 2, '702'), { status: 'INACTIVE', productCode: 'C' });
      // It takes over the id of C.
      products.push(placed('D', 3, '702'));
      await runSync(stack);
      expect(await lists()).toEqual(['', 'A', 'A', 'DB']);
    },
  );

  scenario(
    'keeps a schedule that comes before its product, and says that it is filling',
    async (stack, { products, schedules }) => {
      schedules.push(priced('EARLY', 12));
      await runSync(stack, {}, { feeds: ['schedules'] });
      expect(await notices(stack)).toEqual(['CATALOGUE_FILLING']);
      expect((await stack.attempt('{ activity(code: "EARLY") { title } }')).codes).toEqual([
        'PROVIDER_UNAVAILABLE',
      ]);

      products.push(aProduct('EARLY'));
      await runSync(stack, {}, { feeds: ['products'] });
      expect(await prices(stack, { minPrice: '12' })).toEqual({ EARLY: '12.00' });
      expect(await notices(stack)).toEqual([]);
      travel(3 * HOUR);
      expect(await notices(stack)).toEqual(['CATALOGUE_STALE']);
    },
  );

  scenario(
    'keeps nothing of an excluded product, and restores its schedule once it qualifies',
    async (stack, { products, schedules }) => {
      const rules = {
        VIATOR_EXCLUDE_PRODUCTS: 'NAMED',
        VIATOR_EXCLUDE_TAGS: '102',
        VIATOR_EXCLUDE_DESTINATIONS: '71',
        VIATOR_EXCLUDE_SUPPLIERS: 'SUPPLIER-x+y=',
        VIATOR_EXCLUDE_MANUAL_CONFIRMATION: 'true',
      };
      const instant = { bookingConfirmationSettings: { confirmationType: 'INSTANT' } };
      const variants = {
        KEPT: {},
        NAMED: {},
        KAYAK: { tags: [204] },
        LONDON: { destinations: [{ ref: '701' }] },
        FIRM: { supplier: { reference: 'SUPPLIER-x+y=' } },
        SLOW: { bookingConfirmationSettings: { confirmationType: 'MANUAL' } },
      };
      schedules.push(priced('NAMED', 5), priced('KAYAK', 5));
      await runSync(stack, rules, { feeds: ['schedules'] });
      products.push(
        ...Object.entries(variants).map(([code, changes]) => aProduct(code, { ...instant, ...changes })),
      );
      schedules.push(...['KEPT', 'LONDON', 'FIRM', 'SLOW'].map((code) => priced(code, 5)));
      await runSync(stack, rules);
      expect(await prices(stack)).toEqual({ KEPT: '5.00' });
      expect(codesOf((await dump(stack.variables)).schedules as any)).toEqual(['KEPT']);

      products.push(aProduct('KAYAK', instant));
      serve(stack, '/availability/schedules/KAYAK', priced('KAYAK', 7));
      await runSync(stack, rules);
      expect(await prices(stack)).toEqual({ KEPT: '5.00', KAYAK: '7.00' });

      stack.sandbox.resetCalls();
      await runSync(stack);
      expect(await prices(stack)).toEqual(
        Object.fromEntries(Object.keys(variants).map((code) => [code, '5.00'])),
      );
      expect(paths(stack).filter((path) => !path.endsWith('modified-since'))).toEqual([]);
    },
  );

  scenario(
    'writes each page before it reads far ahead, and resumes after a failure',
    async (stack, { products, schedules }) => {
      products.push(...Array.from({ length: 15 }, (_, index) => aProduct(`P${index}`)));
      schedules.push(priced('P0', 3));
      let storedMeanwhile = 0;
      const restore = stack.sandbox.intercept(
        'viator',
        '/products/modified-since',
        async ({ query }, next) => {
          if (!query.get('cursor')?.endsWith('=12')) return next();
          storedMeanwhile ||= (await walk(stack, {})).length;
          return { json: { products: [{ productCode: 'X' }, { productCode: 'Y' }], nextCursor: 'beyond' } };
        },
      );
      await expect(runSync(stack)).rejects.toThrow('no entry of a page of products is readable');
      expect(storedMeanwhile).toBeGreaterThanOrEqual(6);
      expect(await prices(stack, { minPrice: '1' })).toEqual({ P0: '3.00' });
      expect(await notices(stack)).toEqual(['CATALOGUE_FILLING']);

      restore();
      products.push({ productCode: 'ODD' }, null, aProduct('LAST'));
      stack.sandbox.inject({
        provider: 'viator',
        path: '/products/modified-since',
        kind: 'cut-off',
        times: 1,
      });
      await runSync(stack);
      expect(await walk(stack, {})).toHaveLength(16);
      expect((await dump(stack.variables)).feeds).toContainEqual(
        expect.objectContaining({ name: 'products', stored: 16, unreadable: 2, error: null }),
      );
    },
  );

  scenario('stops at a failure of its own without waiting for the next page', async (stack, { products }) => {
    products.push(...['A', 'B', 'C', 'D'].map((code) => aProduct(code)));
    stack.sandbox.intercept('viator', '/products/modified-since', ({ query, signal }, next) =>
      query.has('cursor') ? once(signal, 'abort').then(next) : next(),
    );
    const onProgress = () => {
      throw new Error('No room');
    };
    await expect(runSync(stack, {}, { onProgress })).rejects.toThrow('No room');
    expect(await walk(stack, {})).toHaveLength(3);
  });

  scenario('does not take a schedule that is still to come for none', async (stack, { products }) => {
    const query = '{ activity(code: "A") { calendar(from: "2030-05-01", to: "2030-05-02") { date } } }';
    products.push(aProduct('A'));
    await runSync(stack, {}, { feeds: ['products'] });
    expect((await stack.attempt(query)).codes).toEqual(['PROVIDER_UNAVAILABLE']);

    await runSync(stack);
    expect(await stack.query(query)).toEqual({ activity: { calendar: null } });
  });

  for (const status of [404, 500]) {
    scenario(
      `needs only the two feeds, when all else answers ${status}`,
      async (stack, { products, schedules }) => {
        for (const path of ['/destinations', '/products/tags', '/locations/bulk'])
          serve(stack, path, {}, status);
        products.push(aProduct('A', { tags: [204], logistics: { start: [{ location: { ref: 'LOC-1' } }] } }));
        schedules.push(priced('A', 10));
        await runSync(stack);

        expect(await prices(stack, { destinationCode: '700', tagCodes: ['204'] })).toEqual({ A: '10.00' });
        expect(await notices(stack, { tagCodes: ['102'] })).toEqual(['CATALOGUE_INCOMPLETE']);
      },
    );
  }

  scenario('sits out a rate limit, and stops at a cursor that repeats', async (stack) => {
    let calls = 0;
    stack.sandbox.intercept('viator', '/products/modified-since', () =>
      ++calls <= 5
        ? { status: 429, headers: { 'retry-after': '0' } }
        : { json: { products: [aProduct('A')], nextCursor: 'same' } },
    );
    await expect(runSync(stack)).rejects.toThrow('repeats a cursor');
    expect([calls, codesOf(await walk(stack, {}))]).toEqual([7, ['A']]);
  });

  scenario('indexes its own rows again when the trees arrive late or change', async (stack, { products }) => {
    products.push(aProduct('A', { tags: [900] }));
    const restore = serve(stack, '/destinations', {}, 500);
    await expect(runSync(stack, { VIATOR_EXCLUDE_DESTINATIONS: '70' })).rejects.toThrow('unavailable');
    await runSync(stack);
    expect(await prices(stack, { destinationCode: '700' })).toEqual({ A: null });
    expect(await notices(stack, { destinationCode: '70' })).toEqual(['CATALOGUE_INCOMPLETE']);
    expect(await notices(stack)).toEqual([]);

    restore();
    serve(stack, '/products/tags', { tags: [{ tagId: 900, parentTagIds: [901] }] });
    products.push(aProduct('B', { tags: [900] }));
    travel(HOUR);
    await runSync(stack);
    expect(await prices(stack, { destinationCode: '70', tagCodes: ['901'] })).toEqual({ A: null, B: null });
    expect(await notices(stack, { destinationCode: '70' })).toEqual([]);
  });

  scenario('runs alone, and writes nothing once another has overtaken it', async (stack, { products }) => {
    products.push(aProduct('A', { title: 'Old' }));
    const rivals: boolean[] = [];
    const restore = stack.sandbox.intercept('viator', '/products/modified-since', async (_, next) => {
      restore();
      const stalePage = await next();
      rivals.push(await runSync(stack));
      products.push(aProduct('A', { title: 'New' }));
      travel(HOUR);
      rivals.push(await runSync(stack));
      return stalePage;
    });

    await expect(runSync(stack, { LOCK_LEASE_MS: '600000' })).rejects.toThrow('Another sync has taken over');
    expect(rivals).toEqual([false, true]);
    expect(await stack.query('{ activity(code: "A") { title } }')).toEqual({ activity: { title: 'New' } });
  });
});

it('reads entries with schemas that zod can compile, as it would otherwise interpret them without a word', () => {
  for (const outline of [productOutline, scheduleOutline])
    expect(() => z.compile(outline, { strict: true })).not.toThrow();
});

describeWith('shared', "a sync of Viator's example feeds", () => {
  const stack = useStack({ env: { VIATOR_MODE: 'ingest', VIATOR_SYNC_INTERVAL_SECONDS: '0' } });

  it("stores products that have no price of their own, and prices them in the supplier's currency", async () => {
    // Within a season of the recorded schedule.
    travel(Date.parse('2024-05-01') - Date.now());
    const example = (name: string) => sharedJson(`viator/spec/examples/${name}.json`);
    const { products } = example('products-modified-since');
    const schedules = ['', '-extra-charges'].flatMap(
      (suffix) => example(`availability-schedules-modified-since${suffix}`).availabilitySchedules,
    );
    const recorded = sharedJson('viator/recorded/product-100972P3.json');
    const feeds = scriptFeeds(stack);
    feeds.products.push(...schedules.map(({ productCode }) => aProduct(productCode)), ...products, recorded);
    feeds.schedules.push(...schedules, sharedJson('viator/recorded/schedule-100972P3.json'));
    await runSync(stack);

    const activity = async (code: string) =>
      (
        await stack.query(
          'query ($code: String!) { activity(code: $code) { title fromPrice { amount currency } } }',
          { code },
        )
      ).activity;
    for (const { productCode, title } of products)
      expect((await activity(productCode))?.title).toBe(title?.trim());
    for (const { productCode, summary, currency } of schedules) {
      expect((await activity(productCode)).fromPrice).toEqual({
        amount: summary.fromPrice.toFixed(2),
        currency,
      });
    }
    expect(
      await prices(stack, { destinationCode: '479', text: 'eiffel photo', flags: ['PRIVATE_TOUR'] }),
    ).toEqual({ '100972P3': '101.90' });
  });
});

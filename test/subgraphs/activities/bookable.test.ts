import fc from 'fast-check';
import { sql } from 'kysely';
import { afterEach, expect, it, vi } from 'vitest';
import { DAY, HOUR } from '../../../core/values/time.js';
import { openTables } from '../../../subgraphs/activities/catalogue/tables.js';
import { aProduct, aSchedule, aSeason, codesOf, PAGE, serve } from '../../e2e/activities/support.js';
import { travel, withStack, type Stack } from '../../support/stack.js';
import { dump, onBothDatabases, runSync, scriptFeeds, withServices } from './support.js';

const MIDNIGHT = (Math.floor(Date.now() / DAY) + 1) * DAY;
const day = (offset: number) => new Date(MIDNIGHT + offset * DAY).toISOString().slice(0, 10);
const goTo = (days: number, hours: number) => travel(MIDNIGHT + days * DAY + hours * HOUR - Date.now());
const page = async (stack: Stack, search = {}) =>
  (await stack.query(PAGE, { search: { currency: 'EUR', ...search }, first: 100 })).activities;
// None of them changes its clocks.
const OFFSETS = { 'Pacific/Tongatapu': 13, 'Asia/Tokyo': 9, UTC: 0, 'US/Hawaii': -10 };
afterEach(() => void vi.useRealTimers());

onBothDatabases('what the catalogue lists', (ingest) => {
  it('is what has an open day by its own calendar, as time passes and after an upgrade', () =>
    withStack({ env: ingest }, async (stack) => {
      const edge = fc.oneof(
        fc.integer({ min: -3, max: 3 }),
        fc.integer({ min: 28, max: 32 }),
        fc.integer({ min: 360, max: 400 }),
      );
      const season = fc
        .tuple(edge, fc.option(fc.nat(2), { freq: 5 }))
        .map(([first, length]) => ({ first, last: first + (length ?? Infinity) }));
      const products = fc
        .sample(
          fc.record({
            timeZone: fc.constantFrom(...Object.keys(OFFSETS)),
            seasons: fc.array(season, { maxLength: 2 }),
          }),
          { seed: 11, numRuns: 95 },
        )
        .map((product, index) => ({ ...product, code: `B${index}` }));
      const feeds = scriptFeeds(stack);
      for (const { code, timeZone, seasons } of products) {
        feeds.products.push(aProduct(code, { timeZone }));
        const spans = seasons.map(({ first, last }) =>
          aSeason({ startDate: day(first), endDate: last === Infinity ? undefined : day(last) }),
        );
        feeds.schedules.push(
          aSchedule(code, spans, spans.length > 0 ? {} : { bookableItems: [], summary: undefined }),
        );
      }
      goTo(0, 1);
      await runSync(stack);

      const written = await dump(stack.variables);
      await withServices(stack.variables, async ({ store }) => {
        const { db } = await openTables(store);
        for (const statement of [
          'drop table activity_ranks',
          'drop table activity_large_destinations',
          'drop index activities_by_time_zone',
          'alter table activities drop column time_zone',
          'alter table activities drop column bookable_until',
          "delete from migrations_activities where name <> '001-catalogue'",
        ])
          await sql.raw(statement).execute(db);
      });
      await stack.restart();
      expect(await dump(stack.variables)).toEqual(written);

      for (const [days, hours] of [
        [0, 1],
        [0, 11.5],
        [0, 16],
        [1, 9],
        [30, 11.5],
      ] as const) {
        goTo(days, hours);
        const earliest = days + Math.floor((hours - 12) / 24);
        for (const range of [undefined, [earliest, earliest], [earliest, earliest + 2]]) {
          const expected = products.filter(({ timeZone, seasons }) => {
            const today = days + Math.floor((hours + OFFSETS[timeZone]) / 24);
            const [from, to] = [Math.max(today, range?.[0] ?? today), range?.[1] ?? today + 365];
            return seasons.some(({ first, last }) => Math.max(first, from) <= Math.min(last, to));
          });
          const { nodes, totalCount } = await page(stack, {
            dates: range && { from: day(range[0]!), to: day(range[1]!) },
          });
          expect([codesOf(nodes).sort(), totalCount], `${days} ${hours} ${range}`).toEqual([
            codesOf(expected).sort(),
            expected.length,
          ]);
        }
      }
    }));

  it('comes with a notice for a price, a rate or an entry that is missing', () =>
    withStack({ env: ingest }, async (stack) => {
      const codes = async (search = {}) => (await page(stack, search)).notices.map(({ code }) => code);
      const feeds = scriptFeeds(stack);
      serve(stack, '/exchange-rates', { rates: [] });
      feeds.products.push(aProduct('A'), aProduct('B'));
      feeds.schedules.push(aSchedule('A'));
      await runSync(stack);
      expect(await codes({ maxPrice: '50' })).toEqual([]);

      feeds.schedules.push(aSchedule('B', undefined, { currency: 'XPF' }));
      await runSync(stack);
      expect(await codes({ maxPrice: '50' })).toEqual(['EXCHANGE_RATE_MISSING']);

      feeds.schedules.push(aSchedule('B', undefined, { summary: { fromPrice: {} } }));
      feeds.products.push(aProduct('C', { title: 7 }), aProduct('A'));
      await runSync(stack);
      expect(await codes()).toEqual(['ROWS_SKIPPED', 'VALUES_UNREADABLE']);
    }));
});

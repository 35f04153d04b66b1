import DataLoader from 'dataloader';
import type { z } from 'zod';
import { perRequest, type RequestContext } from '../../../core/request/context.js';
import { wholeBatches } from '../../../core/request/pace.js';
import { digest } from '../../../core/sealing/digest.js';
import { TripweaveError } from '../../../core/errors.js';
import { parseJsonBytes } from '../../../core/wire/json-list.js';
import type { Notice } from '../../../core/request/notices.js';
import { keysetSource } from '../../../core/paging/keyset.js';
import { cursorExpired, mapSource } from '../../../core/paging/source.js';
import { formatInstant, HOUR } from '../../../core/values/time.js';
import { readBody } from '../../../core/wire/lenient.js';
import { product } from '../../../providers/viator/product-wire.js';
import type { Resource } from '../../../providers/viator/products.js';
import { schedule } from '../../../providers/viator/schedule-wire.js';
import { VIATOR, type ViatorSettings } from '../../../providers/viator/settings.js';
import type { Criteria, Inventory, Results } from '../inventory.js';
import type { ActivityModel, Offer } from '../models.js';
import type { Rates } from '../reference/rates.js';
import { feedStates, type FeedStates } from './feeds.js';
import type { RateTable } from './filters.js';
import { orderOf, Reading } from './orders.js';
import { unpack } from './packing.js';
import { Query, type Hit } from './query.js';
import { metersOf } from './sphere.js';
import { isByPrice, surveyFor, type Survey } from './survey.js';
import type { Catalogue } from './tables.js';

/** The last part names the exchange rates that the value was computed with. */
type SortKey = [value: number, id: number, rates: string];

interface Prepared {
  states: FeedStates;
  table: RateTable;
  query: Query;
}

const FILLING =
  'The catalogue of activities is still being filled, so some activities and prices are missing.';

function toActivity({ summary, offer, squared_chord }: Hit, currency: string): ActivityModel {
  return {
    ...(JSON.parse(summary) as ActivityModel),
    offer: JSON.parse(offer ?? 'null') as Offer | null,
    distanceMeters: squared_chord === null ? undefined : metersOf(squared_chord),
    currency,
  };
}

function priceNotices(hits: readonly Hit[], rates: RateTable, { currency, price }: Criteria): Notice[] {
  const notices: Notice[] = [];
  const sources = [...rates].flatMap(([source, rate]) => (source && rate === null ? source : []));
  if (sources.length > 0) {
    const message = `Viator has no exchange rate from ${sources.join(', ')} to ${currency}, so activities priced so ${price ? 'are left out' : 'come last'}.`;
    notices.push({ provider: VIATOR, code: 'EXCHANGE_RATE_MISSING', message });
  }
  if (hits.some(({ offer }) => offer === 'null')) {
    const message = 'The schedules of some activities have no readable price.';
    notices.push({ provider: VIATOR, code: 'VALUES_UNREADABLE', message });
  }
  return notices;
}

function entryLoader<Value>(
  schema: z.ZodType<Value>,
  select: (codes: readonly string[]) => Promise<{ code: string; entry: Uint8Array }[]>,
): (context: RequestContext, code: string) => Promise<Value | null> {
  const read = (entry: Uint8Array): Value | Error => {
    try {
      return readBody(VIATOR, schema, parseJsonBytes(unpack(entry)));
    } catch (error) {
      return error as Error;
    }
  };
  const loader = perRequest(
    (context) =>
      new DataLoader(async (codes: readonly string[]) => {
        const found = new Map((await select(codes)).map(({ code, entry }) => [code, read(entry)]));
        return codes.map((code) => found.get(code) ?? null);
      }, wholeBatches(context)),
  );
  return (context, code) => loader(context).load(code);
}

/** Answers from the store. Only exchange rates come from Viator. */
export function catalogueInventory(catalogue: Catalogue, settings: ViatorSettings, rates: Rates): Inventory {
  const { db, dialect } = catalogue;
  const statesOf = perRequest(() => feedStates(db));

  function ageNotices({ caughtUpAt }: FeedStates): Notice[] {
    if (caughtUpAt === null) return [{ provider: VIATOR, code: 'CATALOGUE_FILLING', message: FILLING }];
    if (Date.now() - caughtUpAt < settings.syncIntervalMs + 2 * HOUR) return [];
    const message = `The catalogue of activities was last brought up to date at ${formatInstant(caughtUpAt)}.`;
    return [{ provider: VIATOR, code: 'CATALOGUE_STALE', message }];
  }

  function skippedNotices({ products, schedules }: FeedStates): Notice[] {
    const count = (products?.unreadable ?? 0) + (schedules?.unreadable ?? 0);
    const message = `${count} entries of Viator's feeds were unreadable since they were last read from the start, so activities or their schedules may be missing.`;
    return count > 0 ? [{ provider: VIATOR, code: 'ROWS_SKIPPED', message }] : [];
  }

  function indexNotices({ index }: FeedStates, criteria: Criteria): Notice[] {
    const missing = index?.error ?? '';
    const isAffected =
      (missing.includes('destinations') && (criteria.destination ?? criteria.circle) !== undefined) ||
      (missing.includes('tags') && criteria.tags.length > 0);
    const message = `Viator's ${missing} could not be loaded, so this search may miss activities.`;
    return isAffected ? [{ provider: VIATOR, code: 'CATALOGUE_INCOMPLETE', message }] : [];
  }

  async function rateTable(
    context: RequestContext,
    { currencies }: Survey,
    target: string,
  ): Promise<RateTable> {
    const rateFrom = async (source: string): Promise<[string, string | null]> => [
      source,
      source ? await rates.rate(context, source, target) : null,
    ];
    return new Map(await Promise.all(['', ...currencies].map(rateFrom)));
  }

  async function prepare(context: RequestContext, criteria: Criteria): Promise<Prepared> {
    const survey = await surveyFor(catalogue, criteria);
    const table = await rateTable(context, survey, criteria.currency);
    return { states: survey.states, table, query: new Query(catalogue, criteria, table, survey) };
  }

  function search(context: RequestContext, criteria: Criteria): Results {
    let prepared: Prepared | undefined;
    let rateDigest = '';
    const source = keysetSource<Hit, SortKey>({
      async fetch(beyond, limit, direction) {
        // The states are read first: a catalogue that fills up meanwhile must not pass for complete.
        const { states, table, query } = (prepared = await prepare(context, criteria));
        const notices = [...ageNotices(states), ...skippedNotices(states), ...indexNotices(states, criteria)];
        if (isByPrice(criteria)) rateDigest = digest(JSON.stringify([...table]), 8);
        if (beyond && beyond[2] !== rateDigest) throw cursorExpired('exchange rates have changed the order');
        const order = orderOf(criteria, table);
        const from = beyond && { value: beyond[0], id: beyond[1] };
        const reading = new Reading(order.ascending === (direction === 'forward'), from);
        const rows = await query.page(order, reading, limit);
        return { rows, notices: [...notices, ...priceNotices(rows, table, criteria)] };
      },
      sortKeyOf: ({ value, id }) => [value, id, rateDigest],
      keyOf: ({ id }) => String(id),
    });
    return {
      source: mapSource(source, (hit) => toActivity(hit, criteria.currency)),
      count: async () => (prepared ?? (await prepare(context, criteria))).query.count(),
    };
  }

  const loadProduct = entryLoader(product, (codes) =>
    db
      .selectFrom('activities')
      .innerJoin('activity_contents', 'activity_contents.id', 'activities.id')
      .select(['code', 'product as entry'])
      .where('code', 'in', dialect.codes(codes))
      .execute(),
  );

  const loadSchedule = entryLoader(schedule, (codes) =>
    db
      .selectFrom('activity_schedules')
      .select(['code', 'schedule as entry'])
      .where('code', 'in', dialect.codes(codes))
      .execute(),
  );

  /** What is absent is known not to exist only once its feed has been read to the end. */
  async function settled<Value>(
    context: RequestContext,
    feed: Resource,
    found: Value | null,
  ): Promise<Value | null> {
    if (found || (await statesOf(context))[feed]?.caught_up_at) return found;
    throw new TripweaveError('PROVIDER_UNAVAILABLE', FILLING, { provider: VIATOR, retryable: true });
  }

  return {
    mode: 'ingest',
    search,
    product: async (context, code) => settled(context, 'products', await loadProduct(context, code)),
    schedule: async (context, code) => settled(context, 'schedules', await loadSchedule(context, code)),
  };
}

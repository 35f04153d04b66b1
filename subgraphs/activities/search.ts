import type { RequestContext } from '../../core/context.js';
import { pointOf } from '../../core/geo.js';
import { money } from '../../core/money.js';
import type { PageArguments } from '../../core/paging/arguments.js';
import { paginate, type Connection } from '../../core/paging/connection.js';
import { listSource } from '../../core/paging/list.js';
import { viatorLanguage } from '../../providers/viator/languages.js';
import type { Range } from '../../providers/viator/search.js';
import { VIATOR } from '../../providers/viator/settings.js';
import type { Criteria, Results } from './inventory.js';
import type { ActivityModel } from './models.js';
import { NEAR_METERS } from './reference/destinations.js';
import type { ActivitySearchInput } from './resolvers.generated.js';
import type { Sources } from './sources.js';

const NOTHING_NEAR: Results = {
  source: listSource<ActivityModel>({
    load: () => ({
      rows: [],
      notices: [
        {
          provider: VIATOR,
          code: 'OUTSIDE_COVERAGE',
          message: `Viator has no destination within ${NEAR_METERS / 1000} km of this place.`,
        },
      ],
    }),
    keyOf: ({ code }) => code,
    snapshot: false,
  }),
};

const counters = new WeakMap<Connection<ActivityModel>, Results>();

function range<Bound>(
  from: Bound | null | undefined,
  to: Bound | null | undefined,
): Range<Bound> | undefined {
  return from == null && to == null ? undefined : { from: from ?? undefined, to: to ?? undefined };
}

function toCriteria(search: ActivitySearchInput): Criteria {
  const { currency, near, radiusMeters, minPrice, maxPrice, dates } = search;
  return {
    currency,
    sort: search.sort ?? 'RECOMMENDED',
    destination: search.destinationCode ?? undefined,
    circle: near && radiusMeters ? { center: pointOf(near), radiusMeters } : undefined,
    text: search.text?.trim(),
    attraction: search.attractionCode ?? undefined,
    tags: [...new Set(search.tagCodes)].sort(),
    flags: [...new Set(search.flags)].sort(),
    price: range(minPrice && money(minPrice, currency).amount, maxPrice && money(maxPrice, currency).amount),
    dates: dates ? { from: dates.from, to: dates.to } : undefined,
    minutes: range(search.minDurationMinutes, search.maxDurationMinutes),
    rating: range(search.ratingAbove, search.ratingBelow),
    instantOnly: search.instantConfirmation ?? false,
    machineTranslated: search.machineTranslated ?? true,
  };
}

export async function searchActivities(
  { inventory, sets }: Sources,
  context: RequestContext,
  search: ActivitySearchInput,
  page: PageArguments,
): Promise<Connection<ActivityModel>> {
  const criteria = toCriteria(search);
  const near = criteria.circle ? null : search.near;
  if (near) {
    const { view } = await sets.destinations(viatorLanguage(context.locales)).get(context);
    criteria.destination = view.nearest(near)?.code;
  }
  const results = near && !criteria.destination ? NOTHING_NEAR : inventory.search(context, criteria);
  const boundTo = [inventory.mode, criteria];
  const connection = await paginate(context, page, { name: 'activities', boundTo, source: results.source });
  counters.set(connection, results);
  return connection;
}

export function totalCountOf(connection: Connection<ActivityModel>): Promise<number | null> | number | null {
  return counters.get(connection)?.count?.() ?? connection.totalCount;
}

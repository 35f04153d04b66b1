import type { Eventually } from '../../../core/concurrency/eventually.js';
import { badInput, TripweaveError } from '../../../core/errors.js';
import { distanceMeters, type Point } from '../../../core/geo/points.js';
import { joinedPolyline, lineString, pathMeters } from '../../../core/geo/polyline.js';
import { paginate, type Connection } from '../../../core/paging/connection.js';
import type { RequestContext } from '../../../core/request/context.js';
import { keyOfId } from '../../kit/ids.js';
import { oncePerRequest } from '../memory.js';
import type { JourneyModel, LegModel, TravelTimeModel } from '../models.js';
import type { Catalog } from '../profiles/catalog.js';
import { estimates } from '../profiles/estimates.js';
import type {
  LegDistanceArgs,
  PlaceJourneysArgs,
  Resolvers,
  SubscriptionJourneyUpdatedArgs,
} from '../resolvers.generated.js';
import type { JourneySearch } from '../source.js';
import type { Sources } from '../sources.js';
import { requestTime } from '../times.js';
import { inUnit } from '../units.js';
import { journeyMeters, journeyOf, legMeters } from './journey.js';
import { journeySearch } from './options.js';
import type { JourneyTracker, Tracked } from './tracker.js';

const DEFAULT_ARRIVAL_SECONDS = 3600;
const SAME_PLACE: TravelTimeModel = { durationSeconds: 0, transfers: 0, attributions: [], notices: [] };

export function journeyKey({ id }: SubscriptionJourneyUpdatedArgs): string {
  const key = keyOfId('Journey', id);
  if (key === null) throw badInput('id', 'is not the id of a journey');
  return key;
}

const pathFields = {
  geometry: ({ paths }: Pick<LegModel, 'paths'>) => lineString(paths),
  polyline: ({ paths }: Pick<LegModel, 'paths'>) => joinedPolyline(paths),
};

const legFields = {
  ...pathFields,
  distance: (leg: LegModel, { unit }: LegDistanceArgs) => inUnit(legMeters(leg), unit),
};

export function journeyResolvers(sources: Sources, tracker: JourneyTracker, catalog: Catalog): Resolvers {
  function journeys(
    from: Point,
    args: PlaceJourneysArgs,
    context: RequestContext,
  ): Eventually<Connection<JourneyModel>> {
    const search = journeySearch(catalog, from, args.to, args.options ?? {});
    return paginate(context, args, {
      name: 'journeys',
      boundTo: search,
      source: sources.listAt(context, [search.from, search.to], ({ planner }) =>
        planner.search(context, search),
      ),
    });
  }

  const travelTime = oncePerRequest(async (context, search: JourneySearch) => {
    if (distanceMeters(search.from, search.to) < 1) return SAME_PLACE;
    const [time, notices] = await sources.ask(context, [search.from, search.to], ({ planner }) =>
      planner.travelTime(context, search),
    );
    return time && { ...time, notices: [...notices, ...time.notices] };
  });

  return {
    Query: { journeys: (_, args, context) => journeys(args.from, args, context) },
    Place: {
      journeys,
      travelTime(from, { to, options }, context) {
        const search = journeySearch(catalog, from, to, { ...options, order: null });
        const inAnHour = 60 * Math.ceil((requestTime(context) + DEFAULT_ARRIVAL_SECONDS) / 60);
        return travelTime(context, {
          ...search,
          arriveBefore: search.arriveBefore ?? (search.departAfter ? undefined : inAnHour),
        });
      },
    },
    Subscription: {
      journeyUpdated: {
        async subscribe(_, args, context) {
          const events = await tracker.watch(journeyKey(args), context);
          if (!events)
            throw new TripweaveError('NOT_FOUND', 'The provider no longer has this journey. Search again.');
          return events;
        },
        // Subscribers share a poll, and may write times differently.
        resolve: (tracked: Tracked, _: unknown, { locales }: RequestContext) =>
          journeyOf({ ...tracked, locales }),
      },
    },
    Journey: {
      alternatives: ({ origin }, page, context) =>
        paginate(context, page, origin.planner.alternatives(context, origin)),
      distance: (journey, { unit }) => inUnit(journeyMeters(journey), unit),
      comparison(journey, { profiles }) {
        const meters = journeyMeters(journey);
        return meters === null ? null : estimates(catalog.selection('profiles', profiles), meters);
      },
    },
    Leg: { __resolveType: ({ kind }) => kind },
    TransitLeg: { ...legFields, stops: (leg) => leg.listStops() },
    StreetLeg: { ...legFields, steps: (leg) => leg.listSteps() },
    StationaryLeg: legFields,
    LegStep: {
      ...pathFields,
      distance: ({ meters, paths }, { unit }) => inUnit(meters ?? pathMeters(paths), unit),
    },
  };
}

// The Mobility API's public lists: stations, micromobility, stops and providers.
import type { Eventually } from '../../core/concurrency/eventually.js';
import type { RequestContext } from '../../core/request/context.js';
import { badInput } from '../../core/errors.js';
import { distanceMeters, pointOf, type Circle, type Point } from '../../core/geo/points.js';
import { baseLanguage } from '../../core/values/language.js';
import type { Notice } from '../../core/request/notices.js';
import { paginate, type Connection } from '../../core/paging/connection.js';
import { CoveringSearch } from '../../core/paging/covering.js';
import { pageNumberSource } from '../../core/paging/offset.js';
import { mapSource } from '../../core/paging/source.js';
import { tokenSource, type TokenPage } from '../../core/paging/token.js';
import { MINUTE } from '../../core/values/time.js';
import type { MobilityAccounts } from '../../providers/mobility/client.js';
import { LARGEST_PAGE } from '../../providers/mobility/envelope.js';
import { MOBILITY } from '../../providers/mobility/settings.js';
import {
  LARGEST_RADIUS_METERS,
  routes,
  type ProviderRow,
  type StationRow,
  type StopRow,
} from '../../providers/mobility/wire.js';
import { checkRange, checkText } from '../kit/checks.js';
import { toMicromobilityOffer, toProvider, toStation, toStop } from './mapping.js';
import type {
  CarStationModel,
  MicromobilityOfferModel,
  MobilityProviderModel,
  MobilityStopModel,
} from './models.js';
import type {
  PlaceCarStationsArgs,
  QueryMicromobilityOffersArgs,
  QueryMobilityProvidersArgs,
  QueryMobilityStopsArgs,
} from './resolvers.generated.js';

export const DRIVING_RADIUS_METERS = 5000;
const WALKING_RADIUS_METERS = 1000;

const TEXT_SEARCH_NOT_PAGED: Notice = {
  provider: MOBILITY,
  code: 'TEXT_SEARCH_NOT_PAGED',
  message: `A search by text alone gives at most ${LARGEST_PAGE} stops. Add providerCode or near to page through all.`,
};

export const circleOf = (center: Point, radiusMeters: number): Circle => ({
  center: pointOf(center),
  radiusMeters,
});

/** A search merges several companies, whose ids may collide. */
export const rowKey = ({ id, provider }: { id: string; provider: ProviderRow | null }): string =>
  `${provider?.id ?? ''}/${id}`;

export function checkRadius({ radiusMeters }: { radiusMeters?: number | null }): void {
  checkRange('radiusMeters', radiusMeters, 1, LARGEST_RADIUS_METERS);
}

export function checkStopSearch(args: QueryMobilityStopsArgs): void {
  if (args.near == null && args.text == null) throw badInput('near', 'is needed unless "text" is given');
  if (args.near == null && args.radiusMeters != null) throw badInput('radiusMeters', 'goes only with near');
  checkRadius(args);
  checkText('text', args.text);
  checkText('providerCode', args.providerCode);
}

export class MobilityLists {
  readonly #stations: CoveringSearch<StationRow>;

  constructor(private readonly accounts: MobilityAccounts) {
    this.#stations = new CoveringSearch({
      search: (context, circle) =>
        accounts.of(context.identity).search(context, routes.stations(circle), rowKey),
      pointOf: ({ coordinates }) => coordinates,
      largestRadiusMeters: LARGEST_RADIUS_METERS,
      shared: {
        ttlMs: 10 * MINUTE,
        key: ({ identity, locales }) =>
          `mobility:stations:${JSON.stringify(accounts.of(identity).tenant)}:${baseLanguage(locales[0])}`,
      },
    });
  }

  stations(
    context: RequestContext,
    near: Point,
    args: PlaceCarStationsArgs,
    sharing: { mayShare: boolean },
  ): Eventually<Connection<CarStationModel>> {
    const { tenant } = this.accounts.of(context.identity);
    const circle = circleOf(near, args.radiusMeters ?? DRIVING_RADIUS_METERS);
    const source = mapSource(this.#stations.source(context, circle, sharing), (row) => ({
      ...toStation(row),
      distanceMeters: row.coordinates && Math.round(distanceMeters(near, row.coordinates)),
    }));
    return paginate(context, args, { name: 'carStations', boundTo: { tenant, circle }, source });
  }

  micromobility(
    context: RequestContext,
    args: QueryMicromobilityOffersArgs,
  ): Eventually<Connection<MicromobilityOfferModel>> {
    const client = this.accounts.of(context.identity);
    const circle = circleOf(args.near, args.radiusMeters ?? WALKING_RADIUS_METERS);
    const search = client.search(context, routes.micromobility(circle), rowKey);
    return paginate(context, args, {
      name: 'micromobilityOffers',
      boundTo: { tenant: client.tenant, circle },
      source: mapSource(tokenSource(search), toMicromobilityOffer),
    });
  }

  stops(context: RequestContext, args: QueryMobilityStopsArgs): Eventually<Connection<MobilityStopModel>> {
    const client = this.accounts.of(context.identity);
    const query = {
      circle: args.near ? circleOf(args.near, args.radiusMeters ?? WALKING_RADIUS_METERS) : null,
      text: args.text?.trim() ?? null,
      providerCode: args.providerCode ?? null,
    };
    const search = client.search(context, routes.stops(query), rowKey);
    const fetch = async (cursor: string | null): Promise<TokenPage<StopRow>> => {
      const page = await search.fetch(cursor);
      const pages = query.circle !== null || query.providerCode !== null;
      return pages ? page : { ...page, notices: [...(page.notices ?? []), TEXT_SEARCH_NOT_PAGED] };
    };
    return paginate(context, args, {
      name: 'mobilityStops',
      boundTo: { tenant: client.tenant, query },
      source: mapSource(tokenSource({ ...search, fetch }), toStop),
    });
  }

  providers(
    context: RequestContext,
    args: QueryMobilityProvidersArgs,
  ): Eventually<Connection<MobilityProviderModel>> {
    const client = this.accounts.of(context.identity);
    const source = pageNumberSource({
      provider: MOBILITY,
      pageSize: LARGEST_PAGE,
      fetch: (page) => client.numberedPage(context, routes.providers(), page),
      keyOf: ({ id }) => id,
    });
    return paginate(context, args, {
      name: 'mobilityProviders',
      boundTo: { tenant: client.tenant },
      source: mapSource(source, toProvider),
    });
  }
}

import type { Eventually } from '../../../core/concurrency/eventually.js';
import { withDistance, type Ranked } from '../../../core/geo/nearby-index.js';
import { pointOf, type Point } from '../../../core/geo/points.js';
import { paginate, type Connection } from '../../../core/paging/connection.js';
import { listSource, type ListScheme } from '../../../core/paging/list.js';
import { mapSource, type Source } from '../../../core/paging/source.js';
import type { RequestContext } from '../../../core/request/context.js';
import { checkRange } from '../../kit/checks.js';
import type { NodeType } from '../../kit/subgraph.js';
import { ofThisVersion, oncePerRequest } from '../memory.js';
import type { StopFacts, StopModel, TransitLocationModel } from '../models.js';
import type { PlaceStopsArgs, PlaceTransitLocationsArgs, Resolvers } from '../resolvers.generated.js';
import type { Sources } from '../sources.js';
import { circleOf, isInBox } from './box.js';

const DEFAULT_STOP_RADIUS_METERS = 500;
const DEFAULT_LOCATION_RADIUS_METERS = 1000;
const NOTHING_KNOWN: StopFacts = {
  name: null,
  place: null,
  mode: null,
  platform: null,
  lines: null,
  wheelchair: 'UNKNOWN',
  platforms: [],
};

const codeOf = ({ code }: { code: string }): string => code;
const stopKey = ({ regionCode, code }: StopModel): string => `${regionCode}|${code}`;

const stopList = (load: ListScheme<Ranked<StopModel>>['load']): Source<StopModel> =>
  mapSource(listSource<Ranked<StopModel>>({ load, keyOf: codeOf, snapshot: false }), withDistance);

const edgeDistance = ({ node: { distanceMeters } }: { node: { distanceMeters?: number } }): number | null =>
  distanceMeters === undefined ? null : Math.round(distanceMeters);

export function checkRadius({ radiusMeters }: PlaceStopsArgs): void {
  checkRange('radiusMeters', radiusMeters, 1, 5000);
}

export function stopNode(sources: Sources): NodeType<StopModel> {
  return {
    keyOf: stopKey,
    async load(key, context) {
      const [, region, code] = /^([^|]{1,200})\|(.{1,200})$/s.exec(key) ?? [];
      return region && code ? sources.ofRegion(region).stop(context, { region, code }) : null;
    },
  };
}

export function stopResolvers(sources: Sources): Resolvers {
  function stopsNear(
    near: Point,
    args: PlaceStopsArgs,
    context: RequestContext,
  ): Eventually<Connection<StopModel>> {
    const circle = { center: pointOf(near), radiusMeters: args.radiusMeters ?? DEFAULT_STOP_RADIUS_METERS };
    return paginate(context, args, {
      name: 'stops',
      boundTo: [near.latitude, near.longitude, circle.radiusMeters],
      source: sources.listAt(context, [near], (source) => stopList(() => source.stopsNear(context, circle))),
    });
  }

  function locationsNear(
    near: Point,
    args: PlaceTransitLocationsArgs,
    context: RequestContext,
  ): Eventually<Connection<TransitLocationModel>> {
    const circle = {
      center: pointOf(near),
      radiusMeters: args.radiusMeters ?? DEFAULT_LOCATION_RADIUS_METERS,
    };
    return paginate(context, args, {
      name: 'transitLocations',
      boundTo: [near.latitude, near.longitude, circle.radiusMeters, args.kinds?.toSorted()],
      source: sources.listAt(context, [near], (source) =>
        ofThisVersion(
          listSource<TransitLocationModel>({
            async load() {
              const { rows, notices } = await source.locationsNear(context, circle);
              const wanted = rows.filter(({ row }) => args.kinds?.includes(row.kind) ?? true);
              return { rows: wanted.map(withDistance), notices };
            },
            keyOf: codeOf,
            snapshot: true,
          }),
        ),
      ),
    });
  }

  const complete = oncePerRequest(
    (context, stop: StopModel) => sources.ofRegion(stop.regionCode).complete(context, stop),
    stopKey,
  );

  /** A stop says the same however it was found, so what its reply left out is loaded. */
  function fact<Name extends keyof StopFacts>(name: Name) {
    return (
      stop: StopModel,
      _: unknown,
      context: RequestContext,
    ): StopFacts[Name] | Promise<StopFacts[Name]> => {
      const known = (stop as Partial<StopFacts>)[name];
      if (known !== undefined) return known as StopFacts[Name];
      return complete(context, stop).then(
        (whole) => (whole as StopFacts | null)?.[name] ?? NOTHING_KNOWN[name],
      );
    };
  }

  return {
    Query: {
      stops: (_, args, context) => stopsNear(args.near, args, context),
      stopsInBox(_, args, context) {
        const circle = circleOf(args);
        return paginate(context, args, {
          name: 'stopsInBox',
          boundTo: [args.southWest, args.northEast, args.modes?.toSorted()],
          source: sources.listAt(context, [circle.center], (source) =>
            stopList(async () => {
              const { rows, notices } = await source.stopsNear(context, circle);
              return { rows: rows.filter(({ row }) => isInBox(args, row)), notices };
            }),
          ),
        });
      },
      stop: (_, { region, code }, context) => sources.ofRegion(region).stop(context, { region, code }),
      transitLocations: (_, args, context) => locationsNear(args.near, args, context),
    },
    Place: { stops: stopsNear, transitLocations: locationsNear },
    Stop: {
      region: ({ regionCode }, _, context) => sources.ofRegion(regionCode).regionNamed(context, regionCode),
      name: fact('name'),
      place: fact('place'),
      mode: fact('mode'),
      platform: fact('platform'),
      lines: fact('lines'),
      wheelchair: fact('wheelchair'),
      platforms: fact('platforms'),
      routes: (stop, _, context) => sources.ofRegion(stop.regionCode).routesAt(context, stop),
      alerts: (stop, _, context) => sources.ofRegion(stop.regionCode).alertsAt(context, stop),
      attributions: ({ regionCode }) => sources.ofRegion(regionCode).attributions,
      notices: async (stop, _, context) =>
        (stop.name === undefined ? await complete(context, stop) : stop)?.notices ?? [],
    },
    StopEdge: { distanceMeters: edgeDistance },
    TransitLocationEdge: { distanceMeters: edgeDistance },
  };
}

import { TripGoClient } from '../../providers/tripgo/client.js';
import { checkText } from '../kit/checks.js';
import { mergeResolverMaps, type ResolverMap } from '../kit/resolvers.js';
import type { NodeType, SubgraphDefinition } from '../kit/subgraph.js';
import { checkJourneyOptions } from './journeys/options.js';
import { journeyKey, journeyResolvers } from './journeys/resolvers.js';
import { JourneyTracker } from './journeys/tracker.js';
import { checkInstant } from './live.js';
import { lookupResolvers } from './lookups.js';
import type { JourneyModel, RegionModel } from './models.js';
import { modeResolvers } from './modes.js';
import { Catalog } from './profiles/catalog.js';
import { checkComparison, checkEstimates, checkRoute, profileResolvers } from './profiles/resolvers.js';
import { coverageOf, regionResolvers } from './regions.js';
import type {
  QueryGeocodeArgs,
  QueryStopArgs,
  QueryTransitServiceArgs,
  StopDeparturesArgs,
} from './resolvers.generated.js';
import { Boards } from './stops/boards.js';
import { departureResolvers } from './stops/departures.js';
import { checkRadius, stopNode, stopResolvers } from './stops/resolvers.js';

function checkAddress({ region, code }: QueryStopArgs): void {
  checkText('region', region);
  checkText('code', code);
}

export const transit: SubgraphDefinition = {
  name: 'transit',
  checks: {
    'Query.stops': checkRadius,
    'Place.stops': checkRadius,
    'Query.transitLocations': checkRadius,
    'Place.transitLocations': checkRadius,
    'Query.stop': checkAddress,
    'Query.transitService': (args: QueryTransitServiceArgs) => {
      checkAddress(args);
      checkText('operator', args.operator);
      checkInstant('date', args.date);
    },
    'Stop.departures': ({ from }: StopDeparturesArgs) => checkInstant('from', from),
    'Query.geocode': ({ text }: QueryGeocodeArgs) => checkText('text', text),
    'Query.journeys': checkJourneyOptions,
    'Place.journeys': checkJourneyOptions,
    'Subscription.journeyUpdated': journeyKey,
    'Journey.comparison': checkComparison,
    'Query.mobilityEstimates': checkEstimates,
    'Query.routeCheck': checkRoute,
  },
  providerCalls: {
    'Query.stops': 1,
    'Query.transitLocations': 1,
    'Query.stop': 1,
    'Query.transitService': 1,
    'Query.geocode': 1,
    'Query.journeys': 3,
    'Place.journeys': 3,
    'Stop.departures': 1,
    'Departure.service': 1,
    'TransitLeg.service': 1,
    'Region.alerts': 1,
    'Region.details': 1,
  },
  create(services) {
    const client = new TripGoClient(services);
    const coverage = coverageOf(client);
    const boards = new Boards(client);
    const catalog = new Catalog(services.env);
    const tracker = new JourneyTracker(services, client);
    const journeyNode: NodeType<JourneyModel> = {
      keyOf: (journey) => tracker.keyOf(journey),
      load: (key, context) => tracker.load(key, context),
    };
    const regionNode: NodeType<RegionModel> = {
      keyOf: ({ name }) => name,
      load: async (code, context) => (await coverage(context)).view.named(code),
    };
    const parts = [
      modeResolvers,
      regionResolvers(client, coverage),
      stopResolvers(services, client, coverage, boards),
      departureResolvers(client, coverage, boards),
      lookupResolvers(client, coverage),
      journeyResolvers(client, tracker, catalog),
      profileResolvers(catalog),
    ];
    return {
      resolvers: mergeResolverMaps(parts as ResolverMap[]),
      nodes: { Journey: journeyNode, Region: regionNode, Stop: stopNode(boards) },
    };
  },
};

import { MobilityAccounts } from '../../providers/mobility/client.js';
import type { SubgraphDefinition } from '../kit/subgraph.js';
import { checkRadius, checkStopSearch, MobilityLists } from './lists.js';
import type { Resolvers } from './resolvers.generated.js';

export const mobility: SubgraphDefinition = {
  name: 'mobility',
  checks: {
    'Query.carStations': checkRadius,
    'Query.micromobilityOffers': checkRadius,
    'Query.mobilityStops': checkStopSearch,
    'Place.carStations': checkRadius,
  },
  providerCalls: {
    'Query.carStations': 1,
    'Query.micromobilityOffers': 1,
    'Query.mobilityStops': 1,
    'Query.mobilityProviders': 1,
    'Place.carStations': 1,
  },
  create(services) {
    const lists = new MobilityLists(new MobilityAccounts(services));
    const resolvers: Resolvers = {
      Query: {
        carStations: (_, args, context) => lists.stations(context, args.near, args, { mayShare: false }),
        micromobilityOffers: (_, args, context) => lists.micromobility(context, args),
        mobilityStops: (_, args, context) => lists.stops(context, args),
        mobilityProviders: (_, args, context) => lists.providers(context, args),
      },
      Place: {
        carStations: (place, args, context) => lists.stations(context, place, args, { mayShare: true }),
      },
    };
    return { resolvers };
  },
};

import { TripGoClient } from '../../providers/tripgo/client.js';
import { checkText } from '../kit/checks.js';
import { mergeResolverMaps, type ResolverMap } from '../kit/resolvers.js';
import type { NodeType, SubgraphDefinition } from '../kit/subgraph.js';
import type { RegionModel } from './models.js';
import { modeResolvers } from './modes.js';
import { coverageOf, regionResolvers } from './regions.js';
import type { QueryStopArgs } from './resolvers.generated.js';
import { Boards } from './stops/boards.js';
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
  },
  providerCalls: { 'Query.stops': 1, 'Query.transitLocations': 1, 'Query.stop': 1 },
  create(services) {
    const client = new TripGoClient(services);
    const coverage = coverageOf(client);
    const boards = new Boards(client);
    const regionNode: NodeType<RegionModel> = {
      keyOf: ({ name }) => name,
      load: async (code, context) => (await coverage(context)).view.named(code),
    };
    const parts = [
      modeResolvers,
      regionResolvers(client, coverage),
      stopResolvers(services, client, coverage, boards),
    ];
    return {
      resolvers: mergeResolverMaps(parts as ResolverMap[]),
      nodes: { Region: regionNode, Stop: stopNode(boards) },
    };
  },
};

import type { SubgraphDefinition } from '../kit/subgraph.js';

export const rentals: SubgraphDefinition = {
  name: 'rentals',
  create: () => ({ resolvers: {} }),
};

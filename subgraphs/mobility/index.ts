import type { SubgraphDefinition } from '../kit/subgraph.js';

export const mobility: SubgraphDefinition = {
  name: 'mobility',
  create: () => ({ resolvers: {} }),
};

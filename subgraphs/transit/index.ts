import type { SubgraphDefinition } from '../kit/subgraph.js';

export const transit: SubgraphDefinition = {
  name: 'transit',
  create: () => ({ resolvers: {} }),
};

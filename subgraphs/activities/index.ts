import type { SubgraphDefinition } from '../kit/subgraph.js';

export const activities: SubgraphDefinition = {
  name: 'activities',
  create: () => ({ resolvers: {} }),
};

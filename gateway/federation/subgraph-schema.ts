import { buildSubgraphSchema } from '@apollo/subgraph';
import type { GraphQLSchema } from 'graphql';
import { fieldResolvers, mergeResolverMaps, referenceResolvers } from '../../subgraphs/kit/resolvers.js';
import { scalars } from '../../subgraphs/kit/scalars.js';
import type { SubgraphName } from '../../subgraphs/kit/subgraph.js';
import { subgraphTypeDefs } from '../../subgraphs/kit/type-defs.js';
import type { RunningSubgraph } from '../subgraphs.js';

/** A standard federation subgraph, with resolvers where a running one is given. */
export function subgraphSchema(name: SubgraphName, running?: RunningSubgraph): GraphQLSchema {
  const resolvers =
    running &&
    mergeResolverMaps([
      fieldResolvers(running.definition, running.module),
      referenceResolvers(running.module),
    ]);
  return buildSubgraphSchema([
    { typeDefs: subgraphTypeDefs(name), resolvers: { ...scalars, ...resolvers } as never },
  ]);
}

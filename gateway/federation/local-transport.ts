import { locatedError, subscribe, type ExecutionResult, type GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import { compile, type Runner } from '../engine/compile.js';
import type { RunningSubgraph } from '../subgraphs.js';
import { subgraphSchema } from './subgraph-schema.js';
import { printOnce, type Transport } from './transport.js';

const MOST_QUERY_CHARACTERS = 250_000;

// Planners relocate only real `GraphQLError`s, and compiled operations make look-alikes.
function withRealErrors({ data, errors }: ExecutionResult): ExecutionResult {
  if (!errors) return { data };
  return {
    data,
    errors: errors.map((error) =>
      locatedError(error.originalError ?? new Error(error.message), undefined, error.path),
    ),
  };
}

/** Subgraphs in the gateway's process, each with compiled operations. */
export function localTransport(subgraphs: readonly RunningSubgraph[]): Transport {
  const schemas = Object.fromEntries(
    subgraphs.map((running) => [running.definition.name, subgraphSchema(running.definition.name, running)]),
  );
  const compiled = new LRUCache<string, Runner>({
    maxSize: MOST_QUERY_CHARACTERS,
    sizeCalculation: (_, key) => key.length,
  });

  return {
    async send(subgraph, document, variables, context) {
      const schema = schemas[subgraph] as GraphQLSchema;
      const { query, type } = printOnce(document);
      if (type === 'subscription')
        return subscribe({ schema, document, variableValues: variables, contextValue: context });
      const key = `${subgraph} ${query}`;
      let operation = compiled.get(key);
      if (!operation) compiled.set(key, (operation = compile(schema, document, undefined)));
      return withRealErrors(await operation(context, variables));
    },
    checkReady: () => Promise.resolve(),
    close: () => Promise.resolve(),
  };
}

import { unifiedGraphHandler } from '@graphql-hive/router-runtime';
import { handleFederationSupergraph, type UnifiedGraphHandlerOpts } from '@graphql-mesh/fusion-runtime';
import { normalizedExecutor } from '@graphql-tools/executor';
import { buildSchema, execute, Kind, visit, type DocumentNode, type GraphQLSchema } from 'graphql';
import type { Logger } from 'pino';
import type { RequestContext } from '../../core/context.js';
import { readPackageFile } from '../../core/package.js';
import type { SubgraphName } from '../../subgraphs/kit/subgraph.js';
import type { Transport } from '../federation/transport.js';
import type { Engine, Execution } from './engine.js';
import { apiSchema } from './schemas.js';

export type Planner = 'rust' | 'javascript';

const withoutDefer = (document: DocumentNode): DocumentNode =>
  visit(document, { [Kind.DIRECTIVE]: ({ name }) => (name.value === 'defer' ? null : undefined) });

function plannerOptions(transport: Transport): UnifiedGraphHandlerOpts {
  const supergraph = readPackageFile('schema/supergraph.graphql');
  const onSubgraphExecute = (
    subgraph: string,
    request: { document: DocumentNode; variables?: Record<string, unknown>; context?: unknown },
  ): unknown =>
    transport.send(
      subgraph as SubgraphName,
      request.document,
      request.variables ?? {},
      request.context as RequestContext,
    );
  return {
    unifiedGraph: buildSchema(supergraph, { assumeValid: true, noLocation: true }),
    getUnifiedGraphSDL: () => supergraph,
    onSubgraphExecute: onSubgraphExecute as UnifiedGraphHandlerOpts['onSubgraphExecute'],
  };
}

/**
 * Federates the subgraphs through Hive's planners. The Rust one is faster, but it cannot stream `@defer`, carries one
 * event's errors into a subscription's next, and has no binary for Windows or musl. The JavaScript one takes those.
 */
export async function plannedEngine(transport: Transport, planner: Planner, log: Logger): Promise<Engine> {
  const schema = apiSchema();
  const rust =
    planner === 'rust'
      ? await unifiedGraphHandler(plannerOptions(transport)).catch((error: unknown) => {
          log.warn({ err: error }, 'the Rust query planner did not load; using the JavaScript one');
        })
      : undefined;
  let stitched: GraphQLSchema | undefined;
  const undeferred = new WeakMap<DocumentNode, DocumentNode>();

  return {
    schema,
    checkReady: () => transport.checkReady(),
    close: () => transport.close(),
    async execute(operation, variables, context, defer) {
      const operationName = operation.name;
      let { document } = operation;
      if (operation.defers && !defer) {
        if (!undeferred.has(document)) undeferred.set(document, withoutDefer(document));
        document = undeferred.get(document) ?? document;
      }
      const args = { schema, document, operationName, variableValues: variables, contextValue: context };
      if (operation.fields.every(({ definition }) => !definition)) return execute(args);
      if (rust?.executor && !defer && !operation.introspects && operation.type !== 'subscription') {
        return { data: null, ...(await rust.executor({ document, operationName, variables, context })) };
      }
      stitched ??= handleFederationSupergraph(plannerOptions(transport)).unifiedGraph;
      return normalizedExecutor({ ...args, schema: stitched }) as Execution;
    },
  };
}

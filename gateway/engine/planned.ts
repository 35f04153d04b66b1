import { unifiedGraphHandler } from '@graphql-hive/router-runtime';
import { handleFederationSupergraph, type UnifiedGraphHandlerOpts } from '@graphql-mesh/fusion-runtime';
import { normalizedExecutor } from '@graphql-tools/executor';
import { buildSchema, execute, type DocumentNode, type GraphQLSchema } from 'graphql';
import type { Logger } from 'pino';
import type { RequestContext } from '../../core/context.js';
import { readPackageFile } from '../../core/package.js';
import type { SubgraphName } from '../../subgraphs/kit/subgraph.js';
import type { Transport } from '../federation/transport.js';
import type { Operation } from '../operations/prepare.js';
import { plannableDeferral, type Deferral } from './deferral.js';
import type { Engine, Execution } from './engine.js';
import { apiSchema } from './schemas.js';

export type Planner = 'rust' | 'javascript';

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
  // Plans are cached by document, so each variant must stay the same object.
  const deferrals = {
    streamed: new WeakMap<Operation, Deferral>(),
    whole: new WeakMap<Operation, Deferral>(),
  };

  function deferralOf(operation: Operation, wanted: boolean): Deferral {
    if (!operation.defers) return operation;
    const known = wanted ? deferrals.streamed : deferrals.whole;
    const deferral = known.get(operation) ?? plannableDeferral(schema, operation.document, wanted);
    known.set(operation, deferral);
    return deferral;
  }

  return {
    schema,
    checkReady: () => transport.checkReady(),
    close: () => transport.close(),
    async execute(operation, variables, context, defer) {
      const operationName = operation.name;
      const { document, defers } = deferralOf(operation, defer);
      const args = { schema, document, operationName, variableValues: variables, contextValue: context };
      if (operation.fields.every(({ definition }) => !definition)) return execute(args);
      if (rust?.executor && !defers && !operation.introspects && operation.type !== 'subscription') {
        return { data: null, ...(await rust.executor({ document, operationName, variables, context })) };
      }
      stitched ??= handleFederationSupergraph(plannerOptions(transport)).unifiedGraph;
      return normalizedExecutor({ ...args, schema: stitched }) as Execution;
    },
  };
}

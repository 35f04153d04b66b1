import type { UnifiedGraphHandlerOpts } from '@graphql-mesh/fusion-runtime';
import {
  buildSchema,
  getNamedType,
  getOperationAST,
  isInterfaceType,
  isObjectType,
  OperationTypeNode,
  visit,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import type { Logger } from 'pino';
import type { RequestContext } from '../../../core/request/context.js';
import { remembered } from '../../../core/values/maps.js';
import type { Endpoint, Transport } from '../../federation/transport.js';
import type { Execution } from '../engine.js';
import type { Variables } from '../normal/form.js';
import { javascriptPlanner } from './javascript-planner.js';
import { answerResume, RESUME_SUBGRAPH } from './resume.js';
import { rustPlanner } from './rust-planner.js';

export type PlannerName = 'rust' | 'javascript';

/** Plans are cached by document, so an operation must stay the same object. */
export type Planner = (
  document: DocumentNode,
  variables: Variables,
  context: RequestContext,
) => Promise<Execution>;

export type SendToSubgraph = (
  subgraph: string,
  ...request: Parameters<Endpoint['send']>
) => ReturnType<Endpoint['send']>;

interface SubgraphRequest {
  document: DocumentNode;
  variables?: Variables;
  context: RequestContext;
}

/** Tells the operations that may select a field of type `Query`. */
function nestedQueryTest(schema: GraphQLSchema): (document: DocumentNode) => boolean {
  const names = new Set(
    Object.values(schema.getTypeMap())
      .flatMap((type) => (isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : []))
      .flatMap(({ name, type }) => (getNamedType(type) === schema.getQueryType() ? name : [])),
  );
  return (document) => {
    let isFound = false;
    if (names.size > 0) visit(document, { Field: ({ name }) => void (isFound ||= names.has(name.value)) });
    return isFound;
  };
}

/**
 * Hive's planners. The Rust one is faster, but it has no binary for Windows or musl, it carries the errors of one
 * event of a subscription into the next, and below a field of type `Query` it leaves other subgraphs' fields null.
 * The JavaScript one takes those cases, and the operations for which it finds no plan, as with some `@requires`.
 */
export async function loadPlanner(
  supergraph: string,
  { endpoints }: Transport,
  name: PlannerName,
  log: Logger,
): Promise<Planner> {
  const send: SendToSubgraph = (subgraph, document, variables, context) =>
    subgraph === RESUME_SUBGRAPH
      ? answerResume(document, variables)
      : (endpoints.get(subgraph) as Endpoint).send(document, variables, context);
  const optionsOf = (through: SendToSubgraph): UnifiedGraphHandlerOpts => ({
    unifiedGraph: buildSchema(supergraph, { assumeValid: true, noLocation: true }),
    getUnifiedGraphSDL: () => supergraph,
    onSubgraphExecute: ((subgraph: string, { document, variables = {}, context }: SubgraphRequest) =>
      through(subgraph, document, variables, context)) as UnifiedGraphHandlerOpts['onSubgraphExecute'],
  });

  const options = name === 'rust' ? optionsOf(send) : undefined;
  const nestsQuery = options && nestedQueryTest(options.unifiedGraph);
  const rust = options
    ? await rustPlanner(options, send).catch((error: unknown) => {
        log.warn({ err: error }, 'the Rust query planner did not load; using the JavaScript one');
      })
    : undefined;
  let javascript: Planner | undefined;

  // The planner's words may quote the operation, so they stay out of the usual log.
  function noPlan(error: unknown): undefined {
    log.info('the Rust query planner found no plan for an operation; using the JavaScript one');
    log.debug({ err: error }, 'why there is no plan');
  }

  async function choose(document: DocumentNode): Promise<Planner> {
    const isSubscription = getOperationAST(document)?.operation === OperationTypeNode.SUBSCRIPTION;
    const planned =
      rust && !isSubscription && !nestsQuery?.(document) ? await rust(document).catch(noPlan) : undefined;
    return planned ?? (javascript ??= javascriptPlanner(optionsOf, send));
  }

  const chosen = new WeakMap<DocumentNode, Promise<Planner>>();
  return async (document, variables, context) =>
    (await remembered(chosen, document, () => choose(document)))(document, variables, context);
}

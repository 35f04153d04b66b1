import { unifiedGraphHandler } from '@graphql-hive/router-runtime';
import type { UnifiedGraphHandlerOpts } from '@graphql-mesh/fusion-runtime';
import { getOperationAST, print, type DocumentNode } from 'graphql';
import type { Execution, Result } from '../engine.js';
import { plainSteps } from './plain-plan.js';
import type { Planner, SendToSubgraph } from './planners.js';
import { RESUME_SUBGRAPH } from './resume.js';
import { runSteps } from './run-steps.js';

/** Hive's executor hides what is inaccessible, and chooses among plans for a gradual override. It also keeps every graph without our subgraphs. */
const needsHive = (supergraph: string): boolean =>
  !supergraph.includes(RESUME_SUBGRAPH) ||
  /(?<!directive )@inaccessible\b|overrideLabel: "|isInterfaceObject: true/.test(supergraph);

/** The planner adds variables of such names, whatever the client has called its own. */
const takesPlannersName = (document: DocumentNode): boolean =>
  getOperationAST(document)?.variableDefinitions?.some(({ variable }) =>
    /^(representations$|__)/.test(variable.name.value),
  ) ?? false;

async function hiveExecutor(options: UnifiedGraphHandlerOpts): Promise<Planner> {
  const { executor } = await unifiedGraphHandler(options);
  return async (document, variables, context) => executor?.({ document, variables, context }) as Execution;
}

/** Gives what runs a document, or undefined if it is not for this planner. Rejects if there is no plan for it. */
export type RustPlanner = (document: DocumentNode) => Promise<Planner | undefined>;

/** Runs plain plans itself, and leaves the others to Hive's executor. Rejects where the planner has no binary. */
export async function rustPlanner(
  options: UnifiedGraphHandlerOpts,
  send: SendToSubgraph,
): Promise<RustPlanner> {
  const supergraph = options.getUnifiedGraphSDL();
  const { QueryPlanner } = await import('@graphql-hive/router-query-planner');
  const planner = new QueryPlanner(supergraph);
  const isAllHives = needsHive(supergraph);
  let hive = isAllHives ? hiveExecutor(options) : undefined;
  await hive;

  return async (document) => {
    if (takesPlannersName(document)) return undefined;
    const plan = await planner.planAsync(print(document), null, new Set(), 0);
    const steps = isAllHives ? undefined : plainSteps(options.unifiedGraph, plan);
    if (!steps) return (hive ??= hiveExecutor(options));
    return (_, variables, context) =>
      runSteps(
        steps,
        variables,
        (step, own) => send(step.subgraph, step.document, own, context) as Result | Promise<Result>,
      );
  };
}

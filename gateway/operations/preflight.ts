// What is settled about an operation before anything runs: its variables, its arguments and its cost.
import {
  getArgumentValues,
  getDirectiveValues,
  getVariableValues,
  GraphQLError,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  type GraphQLSchema,
} from 'graphql';
import { checkPageArguments, pageSize } from '../../core/paging/arguments.js';
import type { SubgraphDefinition } from '../../subgraphs/kit/subgraph.js';
import type { Limits } from '../settings.js';
import { RequestErrors, tooCostly } from './errors.js';
import type { SelectedField } from './field-tree.js';
import { variableErrors } from './input-errors.js';
import type { Operation } from './prepare.js';

type Values = Record<string, unknown>;

const PROVIDER_CALL_COST = 100;
const INTROSPECTION_COSTS = new Map([
  ['Query.__schema', 50_000],
  ['Query.__type', 2500],
]);
/** The assumed length of a list of objects that is no connection. */
const LIST_LENGTH = 3;

function isIncluded({ directives }: SelectedField, variables: Values): boolean {
  return directives.every(
    (list) =>
      getDirectiveValues(GraphQLSkipDirective, { directives: list }, variables)?.if !== true &&
      getDirectiveValues(GraphQLIncludeDirective, { directives: list }, variables)?.if !== false,
  );
}

export class Preflight {
  readonly #checks: ReadonlyMap<string, (args: never) => void>;
  readonly #costs: ReadonlyMap<string, number>;

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly limits: Limits,
    subgraphs: readonly SubgraphDefinition[],
  ) {
    this.#checks = new Map(subgraphs.flatMap(({ checks = {} }) => Object.entries(checks)));
    const calls = subgraphs.flatMap(({ providerCalls = {} }) => Object.entries(providerCalls));
    this.#costs = new Map([
      ...INTROSPECTION_COSTS,
      ...calls.map(([coordinate, count]) => [coordinate, count * PROVIDER_CALL_COST] as const),
    ]);
  }

  /** Throws what refuses the operation. Engines get the variables with their defaults, which graphql-jit misses for non-null ones. */
  check(operation: Operation, given: Values): { cost: number; variables: Values } {
    const definitions = operation.definition.variableDefinitions ?? [];
    const { coerced } = getVariableValues(this.schema, definitions, given, { maxErrors: 1 });
    if (!coerced)
      throw new RequestErrors(variableErrors(this.schema, operation.document, definitions, given));
    let cost: number;
    try {
      cost = this.#costOf(operation.fields, coerced, 0);
    } catch (error) {
      // Such as a null variable for an argument that has a default but allows no null.
      throw error instanceof GraphQLError ? RequestErrors.of('BAD_USER_INPUT', error.message) : error;
    }
    if (cost > this.limits.cost) {
      throw tooCostly(
        `The query costs ${cost}, and the limit is ${this.limits.cost}. Ask for smaller pages or fewer nested lists.`,
      );
    }
    return { cost, variables: coerced };
  }

  /** @param rows The page size, where the fields are a connection's. */
  #costOf(fields: readonly SelectedField[], variables: Values, rows: number): number {
    let cost = 0;
    for (const field of fields) {
      if (field.directives.length > 0 && !isIncluded(field, variables)) continue;
      const args = this.#checkedArguments(field, variables);
      cost += 1 + (this.#costs.get(field.coordinate) ?? 0);
      if (field.children.length === 0) continue;
      const each = this.#costOf(field.children, variables, field.kind === 'connection' ? pageSize(args) : 0);
      if (field.coordinate === 'Query.nodes') cost += (args.ids as unknown[]).length * each;
      else cost += each * (field.kind === 'rows' ? rows : field.kind === 'list' ? LIST_LENGTH : 1);
    }
    return cost;
  }

  #checkedArguments({ definition, node, kind, coordinate }: SelectedField, variables: Values): Values {
    if (!definition?.args.length) return {};
    const args = getArgumentValues(definition, node, variables);
    if (kind === 'connection') checkPageArguments(args);
    if (coordinate === 'Query.nodes' && (args.ids as unknown[]).length > this.limits.nodeIds) {
      throw tooCostly(`Argument "ids" may have at most ${this.limits.nodeIds} ids.`);
    }
    this.#checks.get(coordinate)?.(args as never);
    return args;
  }
}

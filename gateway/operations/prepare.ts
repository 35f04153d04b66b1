import {
  getOperationAST,
  GraphQLError,
  parse,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Limits } from '../settings.js';
import { RequestErrors, tooCostly } from './errors.js';
import { defers, selectedFields, type SelectedField } from './field-tree.js';
import { validationError } from './input-errors.js';
import { checkShape, fragmentsOf } from './shape.js';

/** A valid operation. Engines hang their plans and compiled code on it, so those leave memory with it. */
export interface Operation {
  document: DocumentNode;
  definition: OperationDefinitionNode;
  name: string | undefined;
  type: 'query' | 'mutation' | 'subscription';
  fields: SelectedField[];
  defers: boolean;
  /** Whether it asks for `__schema` or `__type`. */
  introspects: boolean;
}

const MOST_OPERATIONS = 1000;
const MOST_BYTES = 48 * 2 ** 20;
// Syntax tree, field tree and compiled code together, roughly.
const BYTES_PER_SELECTION = 3000;

function parseWithin(query: string, limits: Limits): DocumentNode {
  try {
    return parse(query, { maxTokens: limits.tokens });
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw tooCostly('The query is nested too deeply to read.');
    if (error.message.includes('Parsing aborted'))
      throw tooCostly(`The query has more than ${limits.tokens} tokens.`);
    throw new RequestErrors([{ ...error.toJSON(), extensions: { code: 'GRAPHQL_PARSE_FAILED' } }]);
  }
}

/** Parses, limits and validates each distinct operation once. */
export class Operations {
  readonly #prepared = new LRUCache<string, Operation>({ max: MOST_OPERATIONS, maxSize: MOST_BYTES });

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly limits: Limits,
  ) {}

  prepare(query: string, operationName: string | undefined): Operation {
    const key = `${JSON.stringify(operationName ?? null)}${query}`;
    const known = this.#prepared.get(key);
    if (known) return known;

    const document = parseWithin(query, this.limits);
    const selections = checkShape(document, this.limits);
    const errors = validate(this.schema, document, undefined, { maxErrors: 10 });
    if (errors.length > 0) throw new RequestErrors(errors.map((error) => validationError(document, error)));
    const operation = this.#select(document, operationName);
    this.#prepared.set(key, operation, { size: 2 * key.length + BYTES_PER_SELECTION * selections });
    return operation;
  }

  #select(document: DocumentNode, operationName: string | undefined): Operation {
    const definition = getOperationAST(document, operationName);
    const root = definition && this.schema.getRootType(definition.operation);
    if (!definition || !root) {
      const message = operationName
        ? `The document has no operation named ${JSON.stringify(operationName.slice(0, 100))}.`
        : 'The document must have one operation, or operationName must say which to run.';
      throw RequestErrors.of('OPERATION_RESOLUTION_FAILURE', message);
    }
    const fields = selectedFields(this.schema, fragmentsOf(document), root.name, definition.selectionSet);
    return {
      document,
      definition,
      name: definition.name?.value,
      type: definition.operation,
      fields,
      defers: defers(fields),
      introspects: fields.some(({ node }) => ['__schema', '__type'].includes(node.name.value)),
    };
  }
}

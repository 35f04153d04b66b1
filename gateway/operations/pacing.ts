// The static cost cannot know how long a list is or how slow a field, so resolvers also report as they run.
import {
  defaultFieldResolver,
  getNullableType,
  isCompositeType,
  isIntrospectionType,
  isListType,
  isObjectType,
  isScalarType,
  Kind,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import type { RequestContext } from '../../core/request/context.js';
import { paceOf } from '../../core/request/pace.js';
import { Meter } from './meter.js';

type Resolve = GraphQLFieldResolver<unknown, RequestContext, Record<string, unknown>>;

/** A field with arguments is a search or a calculation. */
const WEIGHT_WITH_ARGUMENTS = 20;
/** What an error takes, with its message, path and stack. */
const VALUES_PER_ERROR = 20;
const LONG_TEXT = 100;
const MOST_VALUES_IN_ONE_PIECE = 2500;

const fieldCounts = new WeakMap<SelectionSetNode, number>();

function countFields(set: SelectionSetNode | undefined, info: GraphQLResolveInfo): number {
  if (!set) return 0;
  let count = fieldCounts.get(set);
  if (count === undefined) {
    count = 0;
    for (const node of set.selections) {
      const inner = node.kind === Kind.FRAGMENT_SPREAD ? info.fragments[node.name.value] : node;
      count += (node.kind === Kind.FIELD ? 1 : 0) + countFields(inner?.selectionSet, info);
    }
    fieldCounts.set(set, count);
  }
  return count;
}

function countSelected(info: GraphQLResolveInfo): number {
  let count = 0;
  for (const { selectionSet } of info.fieldNodes) count = Math.max(count, countFields(selectionSet, info));
  return count;
}

/** Thousands of objects can arrive with one answer of a provider. Each waits as a whole, and not field by field. */
function handOverObject(object: unknown, context: RequestContext, info: GraphQLResolveInfo): unknown {
  return object ? paceOf(context).handOver(object, countSelected(info)) : object;
}

function handOver(rows: unknown, context: RequestContext, info: GraphQLResolveInfo): unknown {
  if (!Array.isArray(rows) || rows.length === 0) return rows;
  const each = countSelected(info);
  const values = rows.length * (each || 1);
  Meter.of(context)?.expect(values);
  const pace = paceOf(context);
  if (values <= MOST_VALUES_IN_ONE_PIECE || each === 0) return pace.handOver(rows, values);
  return rows.map((row: unknown) => pace.handOver(row, each));
}

/** A scalar can be as large as a cursor or an outline. */
function weigh(value: unknown, context: RequestContext): unknown {
  if (typeof value === 'object' || (typeof value === 'string' && value.length > LONG_TEXT))
    Meter.of(context)?.expectScalar(value);
  return value;
}

function failed(context: RequestContext, error: unknown): never {
  Meter.of(context)?.expect(VALUES_PER_ERROR);
  throw error;
}

function paced(field: GraphQLField<unknown, RequestContext>): Resolve {
  const resolve: Resolve = field.resolve ?? defaultFieldResolver;
  const type = getNullableType(field.type);
  const finish = isListType(type) ? handOver : isScalarType(type) ? weigh : undefined;
  const finishLater = isCompositeType(type) ? handOverObject : finish;
  const weight = field.args.length > 0 ? WEIGHT_WITH_ARGUMENTS : 1;

  // Apart, so that a resolver that does not wait costs no closure.
  const whenSettled = (value: Promise<unknown>, context: RequestContext, info: GraphQLResolveInfo): unknown =>
    value.then(finishLater && ((settled) => finishLater(settled, context, info)), (error: unknown) =>
      failed(context, error),
    );

  return (parent, args, context, info) => {
    let value: unknown;
    try {
      value = paceOf(context).run(weight, resolve, parent, args, context, info);
    } catch (error) {
      failed(context, error);
    }
    if (value instanceof Promise) return whenSettled(value, context, info);
    return finish ? finish(value, context, info) : value;
  };
}

/** Puts the schema's resolvers and lists under each operation's `Pace` and `Meter`. */
export function paceResolvers(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      // A cursor has no resolver, but it is sealed when it is read.
      if (field.resolve || field.name === 'cursor' || isListType(getNullableType(field.type)))
        field.resolve = paced(field as GraphQLField<unknown, RequestContext>);
    }
  }
  return schema;
}

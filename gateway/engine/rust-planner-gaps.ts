import {
  isAbstractType,
  isObjectType,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type GraphQLSchema,
  type NamedTypeNode,
} from 'graphql';
import type { Operation } from '../operations/prepare.js';
import { fragmentsOf } from '../operations/shape.js';

/**
 * Whether the Rust planner, or the code that runs its plans, would get the operation wrong. It carries one event's
 * errors into a subscription's next, fails when every root field is skipped, and loses fields under an interface's
 * fragment inside an object type.
 */
export function fallsIntoRustGap(schema: GraphQLSchema, operation: Operation): boolean {
  const { document, fields, type, introspects } = operation;
  if (type === 'subscription' || introspects) return true;
  const isConditional = ({ directives }: (typeof fields)[number]): boolean => directives.length > 0;
  if (fields.every((field) => isConditional(field) || !field.definition)) return true;

  const fragments = fragmentsOf(document);
  const typeInfo = new TypeInfo(schema);
  let found = false;
  const checkFragment = (condition: NamedTypeNode | undefined): void => {
    found ||=
      isObjectType(typeInfo.getParentType()) && isAbstractType(schema.getType(condition?.name.value ?? ''));
  };
  visit(
    document,
    visitWithTypeInfo(typeInfo, {
      InlineFragment: ({ typeCondition }) => checkFragment(typeCondition),
      FragmentSpread: ({ name }) => checkFragment(fragments.get(name.value)?.typeCondition),
    }),
  );
  return found;
}

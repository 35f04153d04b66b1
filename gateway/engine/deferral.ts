import { Kind, TypeInfo, visit, visitWithTypeInfo, type DocumentNode, type GraphQLSchema } from 'graphql';

// A planner fetches a deferred fragment in a request of its own, by key, and leaves null where there is no key.
// A `Node` has one, but loading it again could cost a provider call.
const FREE_TO_FETCH_AGAIN = ['Query', 'Place', 'Viewer'];

interface Deferral {
  document: DocumentNode;
  defers: boolean;
}

/** Drops each `@defer` that a planner cannot honour, or all of them. Their fields then come with the rest, as the directive allows. */
export function plannableDeferral(schema: GraphQLSchema, document: DocumentNode, wanted: boolean): Deferral {
  const typeInfo = new TypeInfo(schema);
  let defers = false;
  const visitor = visitWithTypeInfo(typeInfo, {
    [Kind.DIRECTIVE]({ name }) {
      if (name.value !== 'defer') return undefined;
      if (!wanted || !FREE_TO_FETCH_AGAIN.includes(typeInfo.getParentType()?.name ?? '')) return null;
      defers = true;
      return undefined;
    },
  });
  return { document: visit(document, visitor), defers };
}

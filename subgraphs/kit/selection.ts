import { Kind, type GraphQLResolveInfo, type SelectionSetNode } from 'graphql';

const known = new WeakMap<object, ReadonlySet<string>>();

/**
 * The names of the fields selected right below this one, whatever `@skip` and `@include` say. Use it only to fetch
 * ahead: each field must still load what it needs, as `node` and `_entities` do not pass through this resolver.
 */
export function selectedNames({ fieldNodes, fragments }: GraphQLResolveInfo): ReadonlySet<string> {
  const cached = known.get(fieldNodes);
  if (cached) return cached;
  const names = new Set<string>();
  function collect(selectionSet: SelectionSetNode | undefined): void {
    for (const node of selectionSet?.selections ?? []) {
      if (node.kind === Kind.FIELD) names.add(node.name.value);
      else collect((node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value])?.selectionSet);
    }
  }
  for (const node of fieldNodes) collect(node.selectionSet);
  known.set(fieldNodes, names);
  return names;
}

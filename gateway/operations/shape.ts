// Limits on a document's shape. They run before validation, whose work grows faster than the document.
import { Kind, type DocumentNode, type FragmentDefinitionNode, type SelectionSetNode } from 'graphql';
import type { Limits } from '../settings.js';
import { tooCostly } from './errors.js';

export type Fragments = ReadonlyMap<string, FragmentDefinitionNode>;

// Validation compares every pair of fields that share a place in the answer.
const MOST_REPEATS = 100;
// A document may hold several operations and unused fragments, and each is validated.
const DOCUMENT_TO_OPERATION_RATIO = 10;

export function fragmentsOf(document: DocumentNode): Fragments {
  const fragments = document.definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

/** Returns the number of selections in the document, with fragments expanded. */
export function checkShape(document: DocumentNode, limits: Limits): number {
  const fragments = fragmentsOf(document);
  let total = 0;

  function measure(root: SelectionSetNode): void {
    const repeats = new Map<string, number>();
    const spreading = new Set<string>();
    let [selections, aliases] = [0, 0];

    function walk({ selections: nodes }: SelectionSetNode, path: string, depth: number): void {
      for (const node of nodes) {
        if (++selections > limits.fields || ++total > DOCUMENT_TO_OPERATION_RATIO * limits.fields) {
          throw tooCostly(`The query selects more than ${limits.fields} fields, with fragments expanded.`);
        }
        if (node.kind === Kind.INLINE_FRAGMENT) {
          walk(node.selectionSet, path, depth);
        } else if (node.kind === Kind.FRAGMENT_SPREAD) {
          // Unknown and circular fragments are left to validation, which names them.
          const fragment = fragments.get(node.name.value);
          if (!fragment || spreading.has(node.name.value)) continue;
          spreading.add(node.name.value);
          walk(fragment.selectionSet, path, depth);
          spreading.delete(node.name.value);
        } else {
          const key = (node.alias ?? node.name).value;
          const place = `${path}.${key}`;
          const count = (repeats.get(place) ?? 0) + 1;
          repeats.set(place, count);
          if (depth > limits.depth)
            throw tooCostly(`The query is nested deeper than ${limits.depth} levels.`);
          if (node.alias && ++aliases > limits.aliases)
            throw tooCostly(`The query has more than ${limits.aliases} aliases.`);
          if (count > MOST_REPEATS)
            throw tooCostly(`The query repeats "${key}" more than ${MOST_REPEATS} times.`);
          if (node.selectionSet) walk(node.selectionSet, place, depth + 1);
        }
      }
    }
    walk(root, '', 1);
  }

  for (const definition of document.definitions) {
    if ('selectionSet' in definition) measure(definition.selectionSet);
  }
  return total;
}

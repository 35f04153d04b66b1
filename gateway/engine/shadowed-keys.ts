// Both planners take an alias such as `id: code` for the entity's key. It travels under another name, and gets its own back.
import { GraphQLError, visit, type DocumentNode, type GraphQLFormattedError } from 'graphql';
import { isRecord } from '../operations/params.js';
import type { Result } from './engine.js';

const KEY_FIELDS = ['id', 'latitude', 'longitude', 'subject'];
const PREFIX = 'tripweave_alias_';

/** The same document object if no alias shadows a key. */
export function hideShadowingAliases(document: DocumentNode): DocumentNode {
  return visit(document, {
    Field(node) {
      const { alias, name } = node;
      const shadows = alias && alias.value !== name.value && KEY_FIELDS.includes(alias.value);
      return shadows ? { ...node, alias: { ...alias, value: PREFIX + alias.value } } : undefined;
    },
  });
}

const restoredName = (name: string): string => (name.startsWith(PREFIX) ? name.slice(PREFIX.length) : name);
const restoredPath = (path: Result['path']): Result['path'] =>
  path?.map((step) => (typeof step === 'string' ? restoredName(step) : step));

function restoredData(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(restoredData);
  if (!isRecord(data)) return data;
  return Object.fromEntries(
    Object.entries(data).map(([name, value]) => [restoredName(name), restoredData(value)]),
  );
}

function restoredError({ message, path, extensions }: GraphQLFormattedError): GraphQLFormattedError {
  return new GraphQLError(message, { path: restoredPath(path), extensions });
}

export function restoreAliases(result: Result): Result {
  const { data, errors, path, incremental } = result;
  return {
    ...result,
    data: restoredData(data),
    errors: errors?.map(restoredError),
    path: restoredPath(path),
    incremental: incremental?.map(restoreAliases),
  };
}

import { GraphQLError, type DocumentNode, type GraphQLSchema } from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';

/** Turns a valid query or mutation into one JavaScript function. */
export function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  name: string | undefined,
): CompiledQuery {
  const compiled = compileQuery(schema, document, name, { useExperimentalPathBasedSkipInclude: true });
  if (isCompiledQuery(compiled)) return compiled;
  throw new GraphQLError(
    `Cannot compile the operation: ${compiled.errors?.[0]?.message ?? 'no reason given'}`,
  );
}

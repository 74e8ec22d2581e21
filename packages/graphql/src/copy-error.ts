import type { GraphQLError } from "graphql";

/** A new error at the place of `at`, with no `originalError`. */
export function copyError(
  Class: typeof GraphQLError,
  message: string,
  at: GraphQLError | undefined,
  extensions: GraphQLError["extensions"],
): GraphQLError {
  return new Class(message, {
    nodes: at?.nodes,
    source: at?.source,
    positions: at?.positions,
    path: at?.path,
    extensions,
  });
}

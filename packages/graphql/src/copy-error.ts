import { withoutStack } from "@mishap/core/adapter";
import type { GraphQLError } from "graphql";

/** Where in a request an error arose. */
export type Place = { readonly [Key in "nodes" | "source" | "positions" | "path"]?: GraphQLError[Key] } & {
  /** `Type.field`, if the error arose in a resolver. */
  readonly route?: string | undefined;
};

/** A new error at a place. It has no `originalError`, which Yoga would mask and log a second time. */
export function copyError(
  Class: typeof GraphQLError,
  message: string,
  { nodes, source, positions, path }: Place,
  extensions: GraphQLError["extensions"],
): GraphQLError {
  return withoutStack(() => new Class(message, { nodes, source, positions, path, extensions }));
}

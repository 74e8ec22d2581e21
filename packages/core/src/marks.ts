/** The marks that are registered symbols, so that two copies of the library know each other's. */
export type MarkName =
  /** On an `Error`: the tagged error that it stands for, or `true` if that is its `cause`. */
  | "bridged"
  /** On an `Error`: `{ failure }`, the value that it stands for, exactly as it was thrown or returned. */
  | "original"
  /** On an `Error`: the resolution of its failure, which has been reported. */
  | "settled"
  /** On a Hono handler: it throws nothing but `Error`s. */
  | "wrapped"
  /** On a Fastify reply under the plugin: the data that has been searched for `Err`s. */
  | "searched"
  /** On a GraphQL context: the adapter that watches this operation. */
  | "watch"
  /** On a GraphQL resolver: it has been wrapped. */
  | "guarded"
  /** On an `Err` in a GraphQL scalar: its error is the public one. */
  | "opened";

/** The symbol under which a mark is kept. */
export function markKey(name: MarkName): symbol {
  return Symbol.for(`mishap.${name}`);
}

// Every mark that core and the server adapters put on other people's objects. A test keeps both lists whole.
//
// A WeakMap serves where the object must stay untouched, or where each adapter needs marks of its own:
// - core/src/adapter/boundary/boundary.ts: an object that stands for a failure, with the resolution that was reported
// - core/src/adapter/search/in-place.ts: a promise or a stream whose values are made public already
// - next/src/intercept.ts: a request to Next.js, with the failures that were reported for it
// - fastify/src/failures.ts: a reply, with the failure that is on its way to the error handler or has been reported
// - nest/src/internals.ts: an app's modules and its chains of interceptors, with its hooks; a filter's host, with its fallback
// - nest/src/graphql-driver.ts: a field or an operation that is looked after already; an error, with its resolution
// - nest/src/http.ts: a request, with the error that Nest has replaced by an exception
// - nest/src/success.ts: a response and its handler, which gave an `Ok` of a primitive
// - graphql/src/apollo.ts: an error or a request, with the public error that Apollo is to send for it
// - graphql/src/watch.ts: a schema whose resolvers have been wrapped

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

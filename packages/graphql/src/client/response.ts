import { Err, isTaggedError, Ok, type TaggedError } from "@mishap/core";
import type { BuiltInError } from "@mishap/core/catalog";
import { fromClientError } from "@mishap/core/client";

type Path = readonly (string | number)[];

/** An error that is not the catalog's: a syntax error, an unknown field, or one the server threw on purpose. */
export type GraphqlFailed = {
  readonly name: "Graphql.Failed";
  readonly message: string;
  readonly extensions?: Readonly<Record<string, unknown>>;
  /** If a client library got no response, or timed out. */
  readonly retryable?: true;
  readonly cause?: unknown;
};

/** A Result whose `error` is the first of the response's. A failure also has them all, and what data there was. */
export type GraphqlResult<T, E> =
  | (Ok<T> & { readonly partialData?: undefined; readonly errors?: undefined })
  | (Err<E> & {
      readonly partialData: { readonly [Field in keyof T]?: T[Field] | null } | null;
      readonly errors: readonly { readonly error: E; readonly path?: Path }[];
    });

type Entry = { message?: unknown; path?: Path; extensions?: Record<string, unknown> } | null;

function readEntry(entry: Entry): { error: TaggedError; path?: Path } {
  const { message = "The server sent an error with no message", path, extensions } = entry ?? {};
  const error = isTaggedError(extensions?.error)
    ? extensions.error
    : { name: "Graphql.Failed", message: String(message), ...(extensions && { extensions }) };
  return { error, ...(path && { path }) };
}

/** A failure of the client library that holds no GraphQL error. */
function readFailure(cause: unknown): TaggedError {
  const error = fromClientError(cause);
  const isResponse = !("cause" in error);
  return isResponse ? error : ({ ...error, name: "Graphql.Failed", cause } as TaggedError);
}

type Body = {
  data?: unknown;
  errors?: unknown;
  error?: { graphQLErrors?: unknown; errors?: unknown } | null;
};

/**
 * Reads the body of a GraphQL response, or a result of urql or Apollo Client, as a Result. Any error makes it a failure.
 *
 * @example
 * ```ts
 * import { fromGraphqlResponse } from "@mishap/graphql/client";
 *
 * const response = await fetch("/graphql?query={me{name}}");
 * const { data, error, partialData } = fromGraphqlResponse<{ me: { name: string } }>(await response.json());
 * ```
 */
export function fromGraphqlResponse<T = unknown, E extends TaggedError = never>(
  body: unknown,
): GraphqlResult<T, E | BuiltInError | GraphqlFailed>;
export function fromGraphqlResponse(body: unknown): unknown {
  const { data = null, errors: own, error } = (body ?? {}) as Body;
  const given = own ?? error?.graphQLErrors ?? error?.errors;
  const errors = Array.isArray(given) ? given.map(readEntry) : [];
  if (errors.length === 0 && error instanceof Error) errors.push({ error: readFailure(error) });
  if (errors.length === 0 && data !== null) return Ok(data);
  if (errors.length === 0) errors.push(readEntry({ message: "The body is no GraphQL response" }));
  return { ...Err(errors[0]?.error as TaggedError), partialData: data, errors };
}

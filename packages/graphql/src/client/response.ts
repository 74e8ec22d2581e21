import { Err, isTaggedError, Ok, type TaggedError } from "@mishap/core";
import type { BuiltInError } from "@mishap/core/catalog";

type Path = readonly (string | number)[];

/** An error that is not the catalog's: a syntax error, an unknown field, or one the server threw on purpose. */
export type GraphqlFailed = {
  readonly name: "Graphql.Failed";
  readonly message: string;
  readonly extensions?: Readonly<Record<string, unknown>>;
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

/**
 * Reads the body of a GraphQL response as a Result. Any error makes it a failure.
 *
 * @example
 * const { data, error, partialData } = fromGraphqlResponse<{ user: User }, ShopError>(await response.json());
 */
export function fromGraphqlResponse<T = unknown, E extends TaggedError = never>(
  body: unknown,
): GraphqlResult<T, E | BuiltInError | GraphqlFailed>;
export function fromGraphqlResponse(body: unknown): unknown {
  const { data = null, errors: given } = (body ?? {}) as { data?: unknown; errors?: unknown };
  const entries: Entry[] = Array.isArray(given) ? given : [];
  if (entries.length === 0 && data !== null) return Ok(data);
  const errors = (entries.length > 0 ? entries : [{ message: "The body is no GraphQL response" }]).map(
    readEntry,
  );
  return { ...Err(errors[0]?.error as TaggedError), partialData: data, errors };
}

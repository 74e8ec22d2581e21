import { describeProblems, type Mistake } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import type { Documents } from "../route-types.ts";

type StatusOf<Name, A> = Name extends keyof A
  ? A[Name] extends { status: infer Status extends number }
    ? Status
    : never
  : never;

/**
 * An entry of a route's `schema.response` for each status.
 * The content has no type: a type provider would add a problem to what the handler may send.
 */
export type ErrorResponses<A, Name> = {
  [Status in StatusOf<Name, A>]: { description: string; content: Record<never, never> } & Documents<Name>;
};

type ResponsesOptions = {
  /** Turns each JSON Schema into what the app's serializer compiler takes, such as `z.fromJSONSchema`. */
  readonly convert?: ((schema: never) => unknown) | undefined;
  /** With the adapter's `format`: the schema of its body. */
  readonly body?: object | undefined;
};

/**
 * A route's error responses for `@fastify/swagger`, from the names of its errors. The masked 500 is always there.
 * Each response's description has the `description` of its errors' rules. The route's `handle` may then return no other public error.
 *
 * @example
 * ```ts
 * import { defineCatalog } from "@mishap/core/catalog";
 * import { HttpError, httpRules } from "@mishap/core/presets";
 * import { toResponses } from "@mishap/fastify/openapi";
 *
 * const catalog = defineCatalog({ errors: [HttpError], rules: httpRules });
 * const schema = { response: { 200: { type: "string" }, ...toResponses(catalog, ["Http.NotFound"]) } };
 * ```
 */
export function toResponses<A, const Name extends keyof A & string>(
  catalog: Catalog<A>,
  names: readonly (Name | Mistake<"Name an error of the catalog">)[],
  options?: ResponsesOptions,
): ErrorResponses<A, Name | "Unexpected">;
export function toResponses(
  catalog: Catalog,
  names: readonly unknown[],
  { body, convert = (schema) => schema }: ResponsesOptions = {},
): unknown {
  const responses = describeProblems(catalog, names as string[]).map(({ status, description, schema }) => {
    const content = body
      ? { "application/json": { schema: body } }
      : { "application/problem+json": { schema: convert(schema as never) } };
    return [status, { description, content }];
  });
  return Object.fromEntries(responses);
}

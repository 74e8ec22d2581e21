import { describeProblems, type Mistake } from "@mishap/core/adapter";
import type { Catalog, Problem } from "@mishap/core/catalog";
import { z } from "zod";

type StatusOf<Name, A> = Name extends keyof A
  ? A[Name] extends { status: infer Status extends number }
    ? Status
    : never
  : never;

/** The problems of those names that have this status. */
type ProblemsOf<Name, A, Status> = Name extends keyof A
  ? A[Name] extends { status: Status; error: infer E }
    ? Problem<E, Status>
    : never
  : never;

/** An entry of a route's `responses` for each status. `Body` is the schema of what `format` writes. */
export type ErrorResponses<A, Name, Body = never> = {
  [Status in StatusOf<Name, A>]: {
    description: string;
    content: [Body] extends [never]
      ? { "application/problem+json": { schema: z.ZodType<ProblemsOf<Name, A, Status>> } }
      : { "application/json": { schema: Body } };
  };
};

/**
 * A route's error responses for `@hono/zod-openapi`, from the names of its errors. The masked 500 is always there.
 * The handler may then return only these, and `hc` sees them by status.
 *
 * @example
 * ```ts
 * import { createRoute } from "@hono/zod-openapi";
 * import { toResponses } from "@mishap/hono/openapi";
 * import { catalog } from "./errors.ts";
 *
 * createRoute({
 *   method: "delete",
 *   path: "/users/{id}",
 *   responses: { 204: { description: "Removed" }, ...toResponses(catalog, ["User.NotFound"]) },
 * });
 * ```
 */
export function toResponses<A, const Name extends keyof A & string, Body extends z.ZodType = never>(
  catalog: Catalog<A>,
  names: readonly (Name | Mistake<"Name an error of the catalog">)[],
  options?: { /** With the adapter's `format`: the schema of its body. */ readonly body?: Body | undefined },
): ErrorResponses<A, Name | "Unexpected", NoInfer<Body>>;
export function toResponses(
  catalog: Catalog,
  names: readonly unknown[],
  { body }: { body?: unknown } = {},
): unknown {
  const responses = describeProblems(catalog, names as string[]).map(({ status, description, schema }) => {
    const content = body
      ? { "application/json": { schema: body } }
      : { "application/problem+json": { schema: z.fromJSONSchema(schema as never) } };
    return [status, { description, content }];
  });
  return Object.fromEntries(responses);
}

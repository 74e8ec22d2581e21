import { describeErrors, type JsonSchema, type Mistake, statusText } from "@mishap/core/adapter";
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

/** The document's generator cannot follow a reference, so each is written out. One to itself allows anything. */
function inline(node: unknown, definitions: Record<string, unknown>, open: string[] = []): unknown {
  if (Array.isArray(node)) return node.map((item) => inline(item, definitions, open));
  if (typeof node !== "object" || node === null) return node;
  const { $ref, $defs: _definitions, ...own } = node as JsonSchema;
  if (typeof $ref !== "string")
    return Object.fromEntries(
      Object.entries(own).map(([key, value]) => [key, inline(value, definitions, open)]),
    );
  return open.includes($ref)
    ? {}
    : inline(definitions[$ref.replace("#/$defs/", "")], definitions, [...open, $ref]);
}

function toProblemSchema(status: number, errors: JsonSchema[]): z.ZodType {
  const schemas = errors.map((error) =>
    z.fromJSONSchema(inline(error, { ...(error.$defs as object) }) as never),
  );
  const error = schemas.length > 1 ? z.union(schemas) : (schemas[0] as z.ZodType);
  return z.object({
    type: z.string(),
    title: z.string(),
    status: z.literal(status),
    detail: z.string(),
    error,
  });
}

/**
 * A route's error responses for `@hono/zod-openapi`, from the names of its errors. The masked 500 is always there.
 * The handler may then return only these, and `hc` sees them by status.
 *
 * @example
 * createRoute({ method: "get", path: "/users/{id}", responses: { 200: …, ...toResponses(catalog, ["User.NotFound"]) } });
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
  const stray = names.find((name) => name !== "Unexpected" && !catalog.rules.has(name as string));
  if (stray) throw new TypeError(`toResponses: "${stray}" is not in the catalog`);
  const errors = describeErrors(catalog).filter(({ name }) => name === "Unexpected" || names.includes(name));

  const responses = [...new Set(errors.map((error) => error.status as number))].map((status) => {
    const schemas = errors.filter((error) => error.status === status).map((error) => error.schema);
    const content = body
      ? { "application/json": { schema: body } }
      : { "application/problem+json": { schema: toProblemSchema(status, schemas) } };
    return [status, { description: statusText(status), content }];
  });
  return Object.fromEntries(responses);
}

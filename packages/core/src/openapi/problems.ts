import type { Catalog } from "../catalog/catalog.ts";
import { statusText } from "../catalog/status.ts";
import { UNEXPECTED } from "../errors/built-ins.ts";
import { describeErrors, describeResponse, type JsonSchema } from "./describe.ts";

/** A route's schema has nowhere to keep definitions, so each reference is written out. A recursive one becomes `{}`. */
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

function toProblemSchema(status: number, errors: JsonSchema[]): JsonSchema {
  const choices = errors.map((error) => inline(error, { ...(error.$defs as object) }) as JsonSchema);
  const properties = {
    type: { type: "string" },
    title: { type: "string" },
    status: { type: "integer", const: status },
    detail: { type: "string" },
    error: choices.length > 1 ? { anyOf: choices } : (choices[0] as JsonSchema),
  };
  return { type: "object", properties, required: Object.keys(properties) };
}

/**
 * The problem of each status that a route with these errors can send, without references. The masked 500 is always
 * there. `description` is the response's: the status text, then the description of each error that has one.
 */
export function describeProblems(
  catalog: Pick<Catalog, "rules">,
  names: readonly string[],
): { readonly status: number; readonly description: string; readonly schema: JsonSchema }[] {
  const stray = names.find((name) => name !== UNEXPECTED && !catalog.rules.has(name));
  if (stray !== undefined) throw new TypeError(`"${stray}" is not in the catalog`);
  const errors = describeErrors(catalog).filter(({ name }) => name === UNEXPECTED || names.includes(name));
  return [...new Set(errors.map((error) => error.status as number))].map((status) => {
    const possible = errors.filter((error) => error.status === status);
    const schemas = possible.map((error) => error.schema);
    return {
      status,
      description: describeResponse(statusText(status), possible),
      schema: toProblemSchema(status, schemas),
    };
  });
}

import type { Catalog } from "../catalog/catalog.ts";
import { PROBLEM_JSON } from "../catalog/problem.ts";
import { statusText } from "../catalog/status.ts";
import { describeErrors, describeResponse, type ErrorDescription, type JsonSchema } from "./describe.ts";

type ResponseObject = { description: string; content: Record<string, { schema: JsonSchema }> };

export type OpenApiDocument = {
  openapi: string;
  info: { title: string; version: string };
  paths: Record<string, never>;
  components: {
    /** Each public error under its name, with its status as `x-status`. */
    schemas: Record<string, JsonSchema>;
    /** A response under each name, and under each status for all the errors that have it. */
    responses: Record<string, ResponseObject>;
  };
};

/** OpenAPI allows few characters in a component's key. */
function keyOf(name: string): string {
  return name.replace(/[^\w.]|^\d/g, (character) => `-${character.charCodeAt(0).toString(16)}-`);
}

function pointerTo({ name }: ErrorDescription): string {
  return `#/components/schemas/${keyOf(name)}`;
}

function toSchema(error: ErrorDescription): JsonSchema {
  const text = JSON.stringify({ ...error.schema, "x-status": error.status ?? "4XX" });
  return JSON.parse(text.replaceAll('"$ref":"#/', `"$ref":"${pointerTo(error)}/`));
}

function toResponseObject(status: number | undefined, errors: ErrorDescription[]): ResponseObject {
  const references = errors.map((error) => ({ $ref: pointerTo(error) }));
  const properties = {
    type: { type: "string" },
    title: { type: "string" },
    status: status ? { type: "integer", const: status } : { type: "integer", minimum: 400, maximum: 499 },
    detail: { type: "string" },
    error: references.length > 1 ? { oneOf: references } : { ...references[0] },
  };
  return {
    description: describeResponse(status ? statusText(status) : "The request was refused", errors),
    content: {
      [PROBLEM_JSON]: { schema: { type: "object", properties, required: Object.keys(properties) } },
    },
  };
}

/**
 * The catalog's public errors as an OpenAPI 3.1 document with no paths, to merge into yours or to refer to.
 *
 * @example
 * ```ts
 * import { toOpenApi } from "@mishap/core/openapi";
 * import { catalog } from "./errors.ts";
 *
 * const document = toOpenApi(catalog, { title: "Shop errors", version: "2" });
 * ```
 */
export function toOpenApi(
  catalog: Pick<Catalog, "rules">,
  {
    title = "Errors",
    version = "1",
  }: { readonly title?: string | undefined; readonly version?: string | undefined } = {},
): OpenApiDocument {
  const errors = describeErrors(catalog);
  const responses = errors.map((error) => [keyOf(error.name), toResponseObject(error.status, [error])]);
  for (const status of new Set(errors.flatMap((error) => error.status ?? []))) {
    const possible = errors.filter((error) => (error.status ? error.status === status : status < 500));
    responses.push([String(status), toResponseObject(status, possible)]);
  }
  return {
    openapi: "3.1.0",
    info: { title, version },
    paths: {},
    components: {
      schemas: Object.fromEntries(errors.map((error) => [keyOf(error.name), toSchema(error)])),
      responses: Object.fromEntries(responses),
    },
  };
}

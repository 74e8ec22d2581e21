import type { JsonSchema } from "./describe.ts";

export type BreakingChange = {
  readonly kind: "name-removed" | "status-changed" | "field-removed" | "field-changed";
  /** The error's name. */
  readonly name: string;
  /** The field's dotted path, with `[]` for the items of a list. */
  readonly field?: string;
  readonly message: string;
};

type Document = { readonly components: { readonly schemas: Readonly<Record<string, JsonSchema>> } };

function errorsOf(document: Document): Map<string, JsonSchema> {
  const schemas = document?.components?.schemas;
  if (!schemas) throw new TypeError("diffCatalogs takes two documents from toOpenApi");
  const errors = Object.values(schemas).filter((schema) => "x-status" in schema);
  return new Map(errors.map((schema) => [String(schema.properties?.name?.const), schema]));
}

/** The alternatives of a schema, with references followed. */
function choicesOf(schema: JsonSchema, error: JsonSchema, seen: JsonSchema[] = []): JsonSchema[] {
  if (seen.includes(schema)) return [];
  const target = (error.$defs as Record<string, JsonSchema> | undefined)?.[
    String(schema.$ref).split("/").pop() ?? ""
  ];
  const choices = target ? [target] : ((schema.anyOf ?? schema.oneOf) as JsonSchema[] | undefined);
  return choices?.flatMap((choice) => choicesOf(choice, error, [...seen, schema])) ?? [schema];
}

type Field = { readonly types: Set<string>; isRequired: boolean };

/** Every field of an error, at any depth, by path. A recursive schema is read once. */
function fieldsOf(error: JsonSchema): Map<string, Field> {
  const fields = new Map<string, Field>();
  function visit(schema: JsonSchema, path: string, isRequired: boolean, parents: JsonSchema[]): void {
    const field = fields.get(path) ?? { types: new Set(), isRequired };
    fields.set(path, field);
    for (const choice of choicesOf(schema, error)) {
      for (const type of [choice.type ?? "any"].flat()) field.types.add(type);
      if (parents.includes(choice)) continue;
      if (choice.items) visit(choice.items, `${path}[]`, true, [...parents, choice]);
      for (const [key, child] of Object.entries(choice.properties ?? {})) {
        visit(child, path ? `${path}.${key}` : key, choice.required?.includes(key) ?? false, [
          ...parents,
          choice,
        ]);
      }
    }
  }
  visit(error, "", true, []);
  return fields;
}

function diffFields(name: string, before: JsonSchema, after: JsonSchema): BreakingChange[] {
  const now = fieldsOf(after);
  const changes: BreakingChange[] = [];
  for (const [field, old] of fieldsOf(before)) {
    if (
      changes.some((change) => field.startsWith(`${change.field}.`) || field.startsWith(`${change.field}[`))
    )
      continue;
    const current = now.get(field);
    const isOld = (type: string): boolean =>
      old.types.has("any") || old.types.has(type) || (type === "integer" && old.types.has("number"));
    const added = [...(current?.types ?? [])].filter((type) => !isOld(type));
    if (old.isRequired && current && !current.isRequired) added.push("missing");
    if (!current)
      changes.push({ kind: "field-removed", name, field, message: `${name} no longer has ${field}` });
    else if (added.length > 0)
      changes.push({
        kind: "field-changed",
        name,
        field,
        message: `${name}'s ${field} may now be ${added.join(" or ")}`,
      });
  }
  return changes;
}

/**
 * What would break a client between two documents from `toOpenApi`. New errors and new fields are not listed,
 * though a new error breaks a client whose `match` has no `_`. A field that a list exposes has no type to compare.
 *
 * @example
 * ```ts
 * import { readFileSync } from "node:fs";
 * import { diffCatalogs, toOpenApi } from "@mishap/core/openapi";
 * import { catalog } from "./errors.ts";
 *
 * const released = JSON.parse(readFileSync("released.json", "utf8"));
 * for (const change of diffCatalogs(released, toOpenApi(catalog))) console.error(change.message);
 * ```
 */
export function diffCatalogs(before: Document, after: Document): BreakingChange[] {
  const now = errorsOf(after);
  return [...errorsOf(before)].flatMap(([name, old]): BreakingChange[] => {
    const current = now.get(name);
    if (!current) return [{ kind: "name-removed", name, message: `${name} was removed` }];
    const [from, to] = [old["x-status"], current["x-status"]];
    const moved: BreakingChange[] =
      from === to ? [] : [{ kind: "status-changed", name, message: `${name} moved from ${from} to ${to}` }];
    return [...moved, ...diffFields(name, old, current)];
  });
}

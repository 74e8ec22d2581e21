import { describeErrors, type ErrorDescription, type JsonSchema } from "@mishap/core/adapter";
import type { Catalog } from "@mishap/core/catalog";
import { toTypeName } from "./type-name.ts";

const SHARED = `"Any JSON value."
scalar MishapJSON

"A failure that is returned as data."
interface MishapError {
  name: String!
  message: String!
}

type MishapIssue {
  path: [MishapJSON!]!
  message: String!
  code: String
}`;

/** GraphQL's `Int` has 32 bits. */
function toNumberType({ minimum, maximum }: JsonSchema): string {
  return Number(minimum) >= -(2 ** 31) && Number(maximum) < 2 ** 31 ? "Int" : "Float";
}

function toFieldType(schema: JsonSchema, isRequired: boolean): string {
  const { type, items } = schema;
  if (type === "array" && items) return `[${toFieldType(items, true)}]${isRequired ? "!" : ""}`;
  const scalar = { string: "String", boolean: "Boolean", number: "Float", integer: toNumberType(schema) }[
    String(type)
  ];
  // A schema with no single type may be null.
  return (scalar ?? "MishapJSON") + (isRequired && (scalar || type === "object") ? "!" : "");
}

function checkName(name: string, owner: string): string {
  if (/^(?!__)[A-Za-z_]\w*$/.test(name)) return name;
  throw new TypeError(`toGraphqlTypes: "${name}", of ${owner}, is no GraphQL name: rename it`);
}

function toType({ name, description, schema }: ErrorDescription): string {
  const fields = Object.entries(schema.properties).map(([field, type]) => {
    const isIssues = name === "Validation.Failed" && field === "issues";
    return `  ${checkName(field, name)}: ${isIssues ? "[MishapIssue!]!" : toFieldType(type, schema.required.includes(field))}`;
  });
  // JSON's escapes are all valid in a GraphQL string.
  const heading = description ? `${JSON.stringify(description)}\n` : "";
  return `${heading}type ${checkName(toTypeName(name), name)} implements MishapError {\n${fields.join("\n")}\n}`;
}

/**
 * The SDL for what `errors.asData` returns: a type for each declared 4xx, all implementing `MishapError`.
 * A rule's `description` is its type's. A field has its own type where `expose` is a schema, and is `MishapJSON` where it is a list.
 *
 * @example
 * ```ts
 * import { toGraphqlTypes } from "@mishap/graphql";
 * import { catalog } from "./errors.ts";
 *
 * const typeDefs = `${toGraphqlTypes(catalog)} union UserResult = User | UserNotFound`;
 * ```
 */
export function toGraphqlTypes(catalog: Pick<Catalog, "rules">): string {
  const errors = describeErrors(catalog).filter(({ status }) => status !== undefined && status < 500);
  const owners = new Map<string, string>();
  for (const { name } of errors) {
    const other = owners.get(toTypeName(name));
    if (other) throw new TypeError(`toGraphqlTypes: ${other} and ${name} would be one type: rename one`);
    owners.set(toTypeName(name), name);
  }
  return `${[SHARED, ...errors.map(toType)].join("\n\n")}\n`;
}

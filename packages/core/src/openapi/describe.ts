import type { Catalog } from "../catalog/catalog.ts";
import { type FullRule, RESERVED_FIELDS, type ReservedField } from "../catalog/rules.ts";
import { REQUEST_REJECTED, UNEXPECTED, VALIDATION_FAILED } from "../errors/built-ins.ts";
import type { StandardSchema } from "../standard-schema.ts";

export type JsonSchema = {
  readonly type?: string | readonly string[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly items?: JsonSchema;
  readonly [keyword: string]: unknown;
};

/** One public error, for tools that publish a catalog. */
export type ErrorDescription = {
  readonly name: string;
  /** Missing for `Request.Rejected`, which may have any 4xx. */
  readonly status?: number;
  readonly retryable: boolean;
  /** The rule's message, if it is fixed text. */
  readonly message?: string | undefined;
  /** The rule's description, if it has one. */
  readonly description?: string;
  /** The whole public error, with that description. A field that a list exposes has no known type: its schema is `{}`. */
  readonly schema: JsonSchema & Required<Pick<JsonSchema, "properties" | "required">>;
};

const TEXT: JsonSchema = { type: "string" };

const ISSUE: JsonSchema = {
  type: "object",
  properties: { path: { type: "array", items: { type: ["string", "number"] } }, message: TEXT, code: TEXT },
  required: ["path", "message"],
};

/** zod refuses to describe a `Date` or `bigint`, which the catalog sends as strings. Other libraries ignore this. */
const ZOD_OPTIONS = {
  unrepresentable: "any",
  override({
    zodSchema,
    jsonSchema,
  }: {
    zodSchema: { _zod: { def: { type: string } } };
    jsonSchema: object;
  }): void {
    const { type } = zodSchema._zod.def;
    if (type === "date") Object.assign(jsonSchema, { type: "string", format: "date-time" });
    if (type === "bigint") Object.assign(jsonSchema, { type: "string" });
  },
};

/** The JSON Schema of a schema's output. It is `{}` if the library lacks Standard JSON Schema, or throws. */
function outputSchema(schema: StandardSchema): JsonSchema {
  try {
    const { jsonSchema } = schema["~standard"] as unknown as {
      jsonSchema: { output(options: object): JsonSchema };
    };
    const root = jsonSchema.output({ target: "draft-2020-12", libraryOptions: ZOD_OPTIONS });
    // These fields are merged into the error's schema, where `#` would mean the error. So the root gets a definition.
    const text = JSON.stringify(root).replaceAll('"$ref":"#"', '"$ref":"#/$defs/root"');
    const { $schema: _dialect, $defs, ...own } = JSON.parse(text);
    const definitions = text.includes('"#/$defs/root"') ? { ...$defs, root: own } : $defs;
    return { ...(definitions?.[own.$ref?.split("/").pop()] ?? own), $defs: definitions };
  } catch {
    return {};
  }
}

function exposed(name: string, expose: FullRule["expose"] = []): JsonSchema {
  if ("~standard" in expose) return outputSchema(expose);
  const known: Record<string, JsonSchema> =
    name === VALIDATION_FAILED
      ? { issues: { type: "array", items: ISSUE }, omitted: { type: "integer" } }
      : {};
  return {
    properties: Object.fromEntries(
      expose.map((field) => [field, Object.hasOwn(known, field) ? (known[field] as JsonSchema) : {}]),
    ),
    required: expose.filter((field) => name === VALIDATION_FAILED && field === "issues"),
  };
}

function describe(
  name: string,
  rule: Partial<FullRule>,
  fields = exposed(name, rule.expose),
): ErrorDescription {
  const { status, retryable = false, message, description } = rule;
  const isExposable = (field: string): boolean => !RESERVED_FIELDS.includes(field as ReservedField);
  const added = {
    ...(status && status >= 500 && { errorId: TEXT }),
    ...(retryable && { retryable: { type: "boolean", const: true } }),
  };
  const properties = Object.fromEntries(
    Object.entries(fields.properties ?? {}).filter(([field]) => isExposable(field)),
  );
  return {
    name,
    ...(status && { status }),
    retryable,
    message: typeof message === "string" ? message : undefined,
    ...(description && { description }),
    schema: {
      type: "object",
      ...(description && { description }),
      properties: { name: { type: "string", const: name }, message: TEXT, ...properties, ...added },
      required: ["name", "message", ...(fields.required ?? []).filter(isExposable), ...Object.keys(added)],
      ...(fields.$defs !== undefined && { $defs: fields.$defs }),
    },
  };
}

/** A response's `description`, in Markdown as OpenAPI has it: a heading, then each error that has a description. */
export function describeResponse(heading: string, errors: readonly ErrorDescription[]): string {
  const items = errors.flatMap(({ name, description }) =>
    // Without the indent, a second paragraph would end the list.
    description ? `- \`${name}\`: ${description.replace(/\n(?=.)/g, "\n  ")}` : [],
  );
  return items.length > 0 ? `${heading}\n\n${items.join("\n")}` : heading;
}

/** Every error that a catalog's clients can get, the built-ins included. Internal ones are left out. */
export function describeErrors({ rules }: Pick<Catalog, "rules">): ErrorDescription[] {
  return [
    ...[...rules].flatMap(([name, rule]) => (rule === "internal" ? [] : describe(name, rule))),
    describe(REQUEST_REJECTED, {}, { properties: { status: { type: "integer" } }, required: ["status"] }),
    describe(UNEXPECTED, { status: 500 }),
  ];
}

/** The part of Standard Schema v1 (standardschema.dev) that Mishap uses. zod, valibot and arktype have it. */
export type StandardSchema<Input = unknown, Output = Input> = {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaOutcome<Output> | Promise<SchemaOutcome<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
};

export type SchemaOutcome<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

export type SchemaIssue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

export type InputOf<Schema extends StandardSchema> = NonNullable<Schema["~standard"]["types"]>["input"];
export type OutputOf<Schema extends StandardSchema> = NonNullable<Schema["~standard"]["types"]>["output"];

/** Runs a schema that must not be asynchronous. If it is, this throws, and `advice` says what to do. */
export function runSchema(schema: StandardSchema, value: unknown, advice: string): SchemaOutcome<unknown> {
  const outcome = schema["~standard"].validate(value);
  if (!("then" in outcome)) return outcome;
  // Nobody will wait for it, and an unhandled rejection would end the process.
  outcome.then(undefined, () => {});
  throw new TypeError(`The schema is asynchronous or threw: ${advice}`);
}

type Parsed = { data?: unknown; error?: { issues: readonly SchemaIssue[] } };

/**
 * Runs a schema that may be asynchronous. zod's `validate` first tries a synchronous run and abandons its promises,
 * so a refinement would run twice, and a rejection in the first run would end the process.
 */
export async function runSchemaAsync(
  schema: StandardSchema,
  value: unknown,
): Promise<SchemaOutcome<unknown>> {
  const zod = schema as { safeParseAsync?(value: unknown): Promise<Parsed> };
  if (!zod.safeParseAsync || !/^(zod|mishap)$/.test(schema["~standard"].vendor))
    return schema["~standard"].validate(value);
  const { data, error } = await zod.safeParseAsync(value);
  return error ? { issues: error.issues } : { value: data };
}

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

/** Throws, with the fix, for what is no Standard Schema. */
export function assertSchema(schema: StandardSchema): void {
  if (typeof schema?.["~standard"]?.validate === "function") return;
  throw new TypeError(
    "The schema is not a Standard Schema: use zod 3.24, valibot 1, arktype 2, Joi 18, yup 1.7 or later, " +
      "or run your validator yourself and give its issues to fromIssues",
  );
}

type JoiSchema = {
  isAsync(): boolean;
  validate(value: unknown): { value: unknown; error?: Error & { details?: readonly SchemaIssue[] } };
};

/** Joi's Standard Schema drops the codes of its issues and the branches of a union, so its own method runs if it can. */
function start(schema: StandardSchema, input: unknown): ReturnType<StandardSchema["~standard"]["validate"]> {
  assertSchema(schema);
  const [standard, joi] = [schema["~standard"], schema as Partial<JoiSchema>];
  if (standard.vendor !== "joi" || !joi.validate || joi.isAsync?.() !== false)
    return standard.validate(input);
  const { value, error } = joi.validate(input);
  return error ? { issues: error.details ?? [{ message: error.message }] } : { value };
}

/** Runs a schema that must not be asynchronous. If it is, this throws, and `advice` says what to do. */
export function runSchema(schema: StandardSchema, value: unknown, advice: string): SchemaOutcome<unknown> {
  const outcome = start(schema, value);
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
  assertSchema(schema);
  const zod = schema as { safeParseAsync?(value: unknown): Promise<Parsed> };
  if (!zod.safeParseAsync || !/^(zod|mishap)$/.test(schema["~standard"].vendor)) return start(schema, value);
  const { data, error } = await zod.safeParseAsync(value);
  return error ? { issues: error.issues } : { value: data };
}

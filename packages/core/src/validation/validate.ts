import type { ValidationFailed } from "../errors/built-ins.ts";
import { Err, Ok, type Result } from "../result/result.ts";
import {
  type OutputOf,
  runSchema,
  runSchemaAsync,
  type SchemaOutcome,
  type StandardSchema,
} from "../standard-schema.ts";
import { toValidationFailed } from "./failed.ts";
import { readIssues } from "./issues.ts";
import type { Validated } from "./unions.ts";

function toResult(outcome: SchemaOutcome<unknown>, validated: Validated): Result<unknown, ValidationFailed> {
  return outcome.issues ? Err(toValidationFailed(readIssues(outcome.issues, validated))) : Ok(outcome.value);
}

/**
 * Checks input against any Standard Schema. It throws if the schema is asynchronous.
 *
 * @example
 * ```ts
 * import { validate } from "@mishap/core/validation";
 * import { z } from "zod";
 *
 * const { data: order, error } = validate(z.object({ quantity: z.number() }), { quantity: "2" });
 * ```
 */
export function validate<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
): Result<OutputOf<Schema>, ValidationFailed> {
  return toResult(runSchema(schema, input, "use validateAsync"), { schema, input });
}

/**
 * `validate` for a schema that may be asynchronous, as each of yup's is.
 *
 * @example
 * ```ts
 * import { validateAsync } from "@mishap/core/validation";
 * import { z } from "zod";
 *
 * const FreeName = z.string().refine(async (name) => name !== "admin", "This name is taken");
 * const { data: name, error } = await validateAsync(FreeName, "ada");
 * ```
 */
export async function validateAsync<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
): Promise<Result<OutputOf<Schema>, ValidationFailed>> {
  return toResult(await runSchemaAsync(schema, input), { schema, input });
}

import type { ValidationFailed } from "../errors/built-ins.ts";
import { Err, Ok, type Result } from "../result/result.ts";
import {
  type OutputOf,
  runSchema,
  runSchemaAsync,
  type SchemaOutcome,
  type StandardSchema,
} from "../standard-schema.ts";
import { fromIssues } from "./failed.ts";

function toResult(outcome: SchemaOutcome<unknown>): Result<unknown, ValidationFailed> {
  return outcome.issues ? Err(fromIssues(outcome.issues)) : Ok(outcome.value);
}

/**
 * Checks input against any Standard Schema. It throws if the schema is asynchronous.
 *
 * @example
 * const { data: order, error } = validate(Order, req.body);
 */
export function validate<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
): Result<OutputOf<Schema>, ValidationFailed> {
  return toResult(runSchema(schema, input, "use validateAsync"));
}

/** `validate` for a schema that may be asynchronous. */
export async function validateAsync<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
): Promise<Result<OutputOf<Schema>, ValidationFailed>> {
  return toResult(await runSchemaAsync(schema, input));
}

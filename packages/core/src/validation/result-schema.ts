import type { ErrorFactory, ErrorSet } from "../errors/define.ts";
import { type ErrorsOf, isErrorOf, isTaggedError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { Err, isResult, Ok, type Result } from "../result/result.ts";
import type { InputOf, OutputOf, SchemaOutcome, StandardSchema } from "../standard-schema.ts";
import { readIssues } from "./vendor-issues.ts";

type ErrorCheck = StandardSchema | ErrorFactory | ErrorSet;
type ErrorIn<Check> = Check extends StandardSchema ? InputOf<Check> : ErrorOut<Check>;
type ErrorOut<Check> = Check extends StandardSchema
  ? OutputOf<Check>
  : Check extends undefined
    ? TaggedError
    : ErrorsOf<Check>;

/**
 * A Standard Schema for a Result. `error` is a schema, or a set or factory from `defineErrors`;
 * without it, any tagged error passes.
 *
 * @example
 * procedure.output(resultSchema(User, UserError)).query(({ input }) => findUser(input));
 */
export function resultSchema<Data extends StandardSchema, Check extends ErrorCheck | undefined = undefined>(
  data: Data,
  error?: Check,
): StandardSchema<Result<InputOf<Data>, ErrorIn<Check>>, Result<OutputOf<Data>, ErrorOut<Check>>>;
export function resultSchema(data: StandardSchema, error?: ErrorCheck): StandardSchema {
  function validate(value: unknown): SchemaOutcome<unknown> | Promise<SchemaOutcome<unknown>> {
    if (!isResult(value)) return { issues: [{ message: "Expected a Result" }] };
    if (value.error === null) return validatePart(data, value.data, "data");
    if (error && "~standard" in error) return validatePart(error as StandardSchema, value.error, "error");
    const isExpected = error ? isErrorOf(value.error, error) : isTaggedError(value.error);
    return isExpected
      ? { value: Err(value.error) }
      : { issues: [{ message: "Expected a declared error", path: ["error"] }] };
  }
  return { "~standard": { version: 1, vendor: "mishap", validate } };
}

function validatePart(
  schema: StandardSchema,
  part: unknown,
  key: "data" | "error",
): SchemaOutcome<unknown> | Promise<SchemaOutcome<unknown>> {
  function finish(outcome: SchemaOutcome<unknown>): SchemaOutcome<unknown> {
    if (!outcome.issues)
      return { value: key === "data" ? Ok(outcome.value) : Err(outcome.value as TaggedError) };
    return { issues: readIssues(outcome.issues).map((issue) => ({ ...issue, path: [key, ...issue.path] })) };
  }
  const outcome = schema["~standard"].validate(part);
  return "then" in outcome ? outcome.then(finish) : finish(outcome);
}

import { isTaggedError } from "../errors/guards.ts";
import type { TaggedError } from "../errors/tagged.ts";
import { Err, isResult, Ok, type Result } from "../result/result.ts";
import type { ErrorFactory, ErrorSet } from "../sets/define.ts";
import { type ErrorsOf, isErrorOf } from "../sets/is-error-of.ts";
import {
  assertSchema,
  type InputOf,
  type OutputOf,
  runSchemaAsync,
  type SchemaOutcome,
  type StandardSchema,
} from "../standard-schema.ts";
import { readIssues } from "./issues.ts";

type Run = (
  schema: StandardSchema,
  value: unknown,
) => SchemaOutcome<unknown> | Promise<SchemaOutcome<unknown>>;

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
 * ```ts
 * import { resultSchema, validate } from "@mishap/core/validation";
 * import { z } from "zod";
 *
 * const StoredUser = resultSchema(z.object({ name: z.string() }));
 * const { data: result, error } = validate(StoredUser, JSON.parse('{"data":{"name":"Ada"},"error":null}'));
 * ```
 */
export function resultSchema<Data extends StandardSchema, Check extends ErrorCheck | undefined = undefined>(
  data: Data,
  error?: Check,
): StandardSchema<Result<InputOf<Data>, ErrorIn<Check>>, Result<OutputOf<Data>, ErrorOut<Check>>>;
export function resultSchema(data: StandardSchema, error?: ErrorCheck): StandardSchema {
  assertSchema(data);

  function check(value: unknown, run: Run): ReturnType<Run> {
    if (!isResult(value)) return { issues: [{ message: "Expected a Result" }] };
    if (value.error === null) return wrapPart(run(data, value.data), "data");
    if (error && "~standard" in error) return wrapPart(run(error as StandardSchema, value.error), "error");
    const isExpected = error ? isErrorOf(value.error, error) : isTaggedError(value.error);
    return isExpected
      ? { value: Err(value.error) }
      : { issues: [{ message: "Expected a declared error", path: ["error"] }] };
  }

  const schema = {
    "~standard": {
      version: 1 as const,
      vendor: "mishap",
      validate: (value: unknown) => check(value, (inner, part) => inner["~standard"].validate(part)),
    },
    // zod's names for an asynchronous run. `validateAsync` and tRPC prefer them, so a refinement inside runs once.
    async safeParseAsync(value: unknown) {
      const outcome = await check(value, runSchemaAsync);
      return outcome.issues ? { error: outcome } : { data: outcome.value };
    },
    async parseAsync(value: unknown) {
      const { data, error } = await schema.safeParseAsync(value);
      if (error) throw Object.assign(new Error(error.issues[0]?.message), error);
      return data;
    },
  };
  return schema;
}

function wrapPart(pending: ReturnType<Run>, key: "data" | "error"): ReturnType<Run> {
  function finish(outcome: SchemaOutcome<unknown>): SchemaOutcome<unknown> {
    if (!outcome.issues)
      return { value: key === "data" ? Ok(outcome.value) : Err(outcome.value as TaggedError) };
    return { issues: readIssues(outcome.issues).map((issue) => ({ ...issue, path: [key, ...issue.path] })) };
  }
  return "then" in pending ? pending.then(finish) : finish(pending);
}

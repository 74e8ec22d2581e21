import { type TaggedError, type Unexpected, unexpected } from "../errors/tagged.ts";
import { type OutputOf, runSchema, type StandardSchema } from "../standard-schema.ts";
import type { Flatten } from "../type-tools.ts";
import { readIssues } from "./issues.ts";

type Schemas = Readonly<Record<string, StandardSchema>>;

type Decoded<S extends Schemas> = {
  [Name in keyof S & string]: Flatten<
    { name: Name; message: string } & Omit<OutputOf<S[Name]>, "name" | "message">
  >;
}[keyof S & string];

const FIX = `add #[serde(tag = "name")] to the enum`;

/**
 * Turns an `unknown` rejection into a typed error. `schemas` has the fields of each name.
 * A value that fits none gives `Unexpected`, whose message says why and whose `cause` is the value.
 *
 * @example
 * ```ts
 * import { decodeError } from "@mishap/core/validation";
 * import { z } from "zod";
 *
 * const rejection: unknown = { name: "ReadFailed", message: "No such file", path: "a.txt" };
 * const error = decodeError({ ReadFailed: z.object({ path: z.string() }) }, rejection);
 * if (error.name === "ReadFailed") console.log(error.path);
 * ```
 */
export function decodeError<S extends Schemas>(schemas: S, value: unknown): Decoded<S> | Unexpected;
export function decodeError(schemas: Schemas, value: unknown): TaggedError {
  try {
    const decoded = decode(schemas, value);
    return typeof decoded === "string" ? { ...unexpected(value), message: decoded } : decoded;
  } catch (fault) {
    return { ...unexpected(value), message: `The error could not be decoded: ${unexpected(fault).message}` };
  }
}

/** The error, or why the value is none. */
function decode(schemas: Schemas, value: unknown): TaggedError | string {
  const isKnown = (name: unknown): name is string => typeof name === "string" && Object.hasOwn(schemas, name);
  if (typeof value === "string")
    return `The error is a bare string (${value}): return a Serialize enum, and ${FIX}`;
  if (value instanceof Error) return unexpected(value).message;
  if (typeof value !== "object" || value === null)
    return `The error is ${String(value)}, not an object: ${FIX}`;

  const fields = value as Record<string, unknown>;
  const { name, message } = fields;
  const keys = Object.keys(fields);
  const tag = isKnown(name) ? "name" : keys.find((key) => isKnown(fields[key]));
  const content = keys.find((key) => key !== tag);
  if (
    tag &&
    content &&
    keys.length === 2 &&
    content !== "message" &&
    (typeof fields[content] === "object" || /^(content|c|data)$/.test(content))
  ) {
    return `The error is adjacently tagged: remove content = "${content}", leaving #[serde(tag = "name")]`;
  }
  if (!isKnown(name)) {
    if (tag && typeof name !== "string")
      return `The error's tag is "${tag}": change it to #[serde(tag = "name")]`;
    if (typeof name === "string")
      return `The error ${name} has no schema: add one, beside ${Object.keys(schemas).join(", ")}`;
    return keys.length === 1 && keys[0] !== "message"
      ? `The error ${keys[0]} is externally tagged: ${FIX}`
      : `The error has no name: ${FIX}`;
  }
  if (typeof message !== "string")
    return `The error ${name} has no message: give the variant a \`message: String\` field`;

  const schema = schemas[name] as StandardSchema;
  const outcome = runSchema(schema, value, "decodeError needs a synchronous one");
  if (!outcome.issues) return { ...(outcome.value as object), name, message };
  const issues = readIssues(outcome.issues).map((issue) => `${issue.path.join(".")}: ${issue.message}`);
  return `The error ${name} does not fit its schema: ${issues.slice(0, 5).join("; ")}`;
}

import type { TaggedError } from "../errors/tagged.ts";
import { runSchema } from "../standard-schema.ts";
import { toJsonSafe } from "./json-safe.ts";
import { type FullRule, RESERVED_FIELDS, type ReservedField } from "./rules.ts";

/** Copies the fields that a rule exposes onto the public error. */
export function exposeFields(error: TaggedError, expose: FullRule["expose"], target: object): void {
  if (!expose) return;
  let source: object = error;
  let fields = expose as readonly string[];
  if ("~standard" in expose) {
    // The schema is not given `cause` or `stack`, so it cannot copy them to another field.
    const { cause: _cause, stack: _stack, ...input } = error as { cause?: unknown; stack?: unknown };
    const outcome = runSchema(expose, input, "expose needs a synchronous one");
    if (outcome.issues) throw new TypeError("The expose schema failed", { cause: outcome.issues });
    source = outcome.value as object;
    fields = Object.keys(source).filter(
      (key) => key !== "__proto__" && !RESERVED_FIELDS.includes(key as ReservedField),
    );
  }
  for (const field of fields) {
    const value = toJsonSafe(source[field as never]);
    if (value !== undefined) (target as Record<string, unknown>)[field] = value;
  }
}

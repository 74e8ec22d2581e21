import type { ValidationFailed } from "../errors/built-ins.ts";
import type { TaggedError } from "../errors/tagged.ts";

/**
 * The messages of a `Validation.Failed` by dotted path, such as `items.0.name`; `""` is the form as a whole.
 * Any other error, or none, gives an empty object.
 *
 * @example
 * ```ts
 * import { fieldErrors, validate } from "@mishap/core/validation";
 * import { z } from "zod";
 *
 * const { error } = validate(z.object({ email: z.email() }), { email: "ada" });
 * fieldErrors(error).email; // ["Invalid email address"]
 * ```
 */
export function fieldErrors(error: TaggedError | null | undefined): Partial<Record<string, string[]>> {
  // Without a prototype, a field named `constructor` is as empty as any other.
  const fields: Partial<Record<string, string[]>> = Object.create(null);
  if (error?.name !== "Validation.Failed") return fields;
  for (const { path, message } of (error as Partial<ValidationFailed>).issues ?? []) {
    const field = path.join(".");
    fields[field] = [...(fields[field] ?? []), message];
  }
  return fields;
}

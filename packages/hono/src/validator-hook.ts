import { toError } from "@mishap/core";
import type { Problem } from "@mishap/core/catalog";
import { fromIssues, type ValidationFailed } from "@mishap/core/validation";
import type { TypedResponse } from "hono";

type Issues = Parameters<typeof fromIssues>[0];

/** The hook throws, and `errors.onError` sends this. As the hook's return type, it lets `hc` see the 400. */
type Refusal = Response & TypedResponse<Problem<ValidationFailed, 400>, 400, "json">;

/**
 * Makes `@hono/standard-validator` and `@hono/zod-validator` fail with `Validation.Failed`, through `errors.onError`.
 *
 * @example
 * ```ts
 * import { sValidator } from "@hono/standard-validator";
 * import { validatorHook } from "@mishap/hono";
 * import { Hono } from "hono";
 * import { z } from "zod";
 *
 * const NewUser = z.object({ name: z.string() });
 * new Hono().post("/users", sValidator("json", NewUser, validatorHook), (c) => c.json(c.req.valid("json")));
 * ```
 */
export function validatorHook(
  outcome:
    | { readonly success: true }
    | { readonly success: false; readonly error: Issues | { readonly issues: Issues } },
): Refusal | undefined {
  if (outcome.success) return undefined;
  const { error } = outcome;
  // An Error, because Hono 4 gives `onError` nothing else.
  throw toError(fromIssues("issues" in error ? error.issues : error));
}

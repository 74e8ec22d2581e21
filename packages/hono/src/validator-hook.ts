import { toError } from "@mishap/core";
import { fromIssues } from "@mishap/core/validation";

type Issues = Parameters<typeof fromIssues>[0];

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
): void {
  if (outcome.success) return;
  const { error } = outcome;
  // An Error, because Hono 4 gives `onError` nothing else.
  throw toError(fromIssues("issues" in error ? error.issues : error));
}

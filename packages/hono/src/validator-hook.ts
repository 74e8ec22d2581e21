import { toError } from "@mishap/core";
import { fromIssues } from "@mishap/core/validation";

type Issues = Parameters<typeof fromIssues>[0];

/**
 * Makes `@hono/standard-validator` and `@hono/zod-validator` fail with `Validation.Failed`, through `errors.onError`.
 *
 * @example
 * app.post("/users", sValidator("json", NewUser, validatorHook), handler);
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

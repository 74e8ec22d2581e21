// All reliance on a framework's private parts.
import { flattenErrors } from "@mishap/core/inspect";

type Globals = { __reactRouterDevServerHooks?: { processRequestError?(error: unknown): void } };

/**
 * Under React Router 7's development server, a stack has the lines of the compiled code. The router maps them to the
 * source only for the errors that reach it, so this asks it to do the same for those that stop here.
 */
export function mapDevelopmentStacks(thrown: unknown): void {
  const hooks = (globalThis as Globals).__reactRouterDevServerHooks;
  try {
    if (hooks) for (const link of flattenErrors(thrown)) hooks.processRequestError?.(link);
  } catch {
    // A frozen error keeps its stack, and must still be reported.
  }
}

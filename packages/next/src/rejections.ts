import type { Rejection } from "@mishap/core/catalog";
import { flattenErrors } from "@mishap/core/inspect";

/**
 * Notes the failures of reading a request's body, which are the client's fault.
 * They are the parser's plain errors, so nothing else tells them from the handler's own.
 */
export function watchBody(request: Request): (thrown: unknown) => Rejection | undefined {
  const failures: unknown[] = [];
  for (const method of ["json", "formData"] as const) {
    const own: () => Promise<unknown> = request[method].bind(request);
    const value = async (): Promise<unknown> => {
      // To read it twice is the handler's fault.
      if (request.bodyUsed) return own();
      return own().catch((failure: unknown) => {
        failures.push(failure);
        throw failure;
      });
    };
    Reflect.defineProperty(request, method, { value, configurable: true, writable: true });
  }
  return (thrown) =>
    failures.length > 0 && flattenErrors(thrown).some((link) => failures.includes(link))
      ? { status: 400 }
      : undefined;
}

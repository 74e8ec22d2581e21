import type { Rejection } from "../../catalog/resolution.ts";
import { flattenErrors } from "../../inspect/walk.ts";
import { read } from "../../read.ts";

type Parse = (this: Request) => Promise<unknown>;

/**
 * Wraps a request's body readers to remember what they throw, which is the client's fault. Nothing on those errors
 * tells them from the handler's own. It does not read the request: in Next.js that would make the route dynamic.
 */
export function watchBody(request: Request): (thrown: unknown) => Rejection | undefined {
  const failures: unknown[] = [];
  for (const method of ["json", "formData", "text", "arrayBuffer"] as const) {
    const own: Parse | undefined = Object.getOwnPropertyDescriptor(request, method)?.value;
    async function value(this: Request): Promise<unknown> {
      const parse: Parse = own ?? Object.getPrototypeOf(request)[method];
      // To read it twice is the handler's fault.
      if (this.bodyUsed) return parse.call(this);
      return parse.call(this).catch((failure: unknown) => {
        failures.push(failure);
        throw failure;
      });
    }
    Reflect.defineProperty(request, method, { value, configurable: true, writable: true });
  }
  return (thrown) => {
    const failure = failures.length > 0 && flattenErrors(thrown).find((link) => failures.includes(link));
    // SvelteKit ends the stream of a body that is too large with an error that has this status.
    return failure ? { status: read(failure, "status") === 413 ? 413 : 400 } : undefined;
  };
}

// Whose fault a failure is, in this order:
// 1. The catalog's rules and converters say so.
// 2. One of the app's `rejections`, or else the adapter, has recognised a status on it.
// 3. Otherwise it is the server's fault, and is masked. That includes the error of a call to another service.
// If the client's disconnect caused it, it becomes a 499, unless it is a declared 4xx.
import type { Catalog } from "../../catalog/catalog.ts";
import type { Rejection, Resolution } from "../../catalog/resolution.ts";
import { isErrorStatus } from "../../catalog/status.ts";
import { REQUEST_REJECTED } from "../../errors/built-ins.ts";
import { errorInside } from "../../result/failure.ts";
import { print } from "../redact/print.ts";
import { hasClientLeft } from "./client-left.ts";
import type { Occasion } from "./occasion.ts";
import { localeOf } from "./request.ts";

export type Rejections = readonly ((thrown: unknown, context: unknown) => Rejection | undefined)[];

const CLIENT_LEFT = { status: 499, message: "The request was aborted" };

/** The first of the app's rejections that matches the failure, or else the adapter's own. */
export function findRejection(
  rejections: Rejections,
  thrown: unknown,
  { rejection: own, context }: Occasion,
): Rejection | undefined {
  for (const recognise of rejections) {
    try {
      const found: Rejection | undefined = recognise(errorInside(thrown), context);
      if (!isErrorStatus(found?.status)) continue;
      // If the adapter found the same status, its message and headers fill in what the app's rejection left out.
      const agreed = own?.status === found.status ? own : undefined;
      return {
        status: found.status,
        message: found.message ?? agreed?.message,
        headers: { ...agreed?.headers, ...found.headers },
      };
    } catch (fault) {
      print("One of the rejections failed", fault);
    }
  }
  return own;
}

/** Resolves a failure with all that the app and the adapter know of it. */
export function resolveFault(
  catalog: Pick<Catalog, "resolve">,
  rejections: Rejections,
  thrown: unknown,
  occasion: Occasion,
): Resolution {
  const { request, locale = localeOf(request), mask } = occasion;
  const rejection = findRejection(rejections, thrown, occasion);
  const resolution = catalog.resolve(thrown, { locale, mask, rejection });
  const isDeclared4xx = resolution.status < 500 && resolution.error.name !== REQUEST_REJECTED;
  if (isDeclared4xx || !hasClientLeft(thrown, occasion)) return resolution;
  const left = catalog.resolve({ name: REQUEST_REJECTED, message: "" }, { locale, rejection: CLIENT_LEFT });
  return { ...left, cause: resolution.cause };
}

import { type Boundary, toGraphqlExtensions, withoutStack } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import { hasErrorAsBody, isHttpException } from "./exceptions.ts";
import type { Failures } from "./failures.ts";
import { isDeliberate } from "./graphql-shapes.ts";
import { type Call, toHost } from "./internals.ts";
import { occasionOf } from "./occasion.ts";

/** graphql-js takes the `extensions` of any `Error`. */
export function toFieldError(resolution: Resolution): Error {
  const error = withoutStack(() => new Error(resolution.error.message));
  return Object.assign(error, { extensions: toGraphqlExtensions(resolution) });
}

/** The function reports a failure. It gives nothing for one that is to be sent as Nest and Apollo send it. */
export function createSettle(
  boundary: Boundary,
  failures: Failures,
): (thrown: unknown, call: Call) => Resolution | undefined {
  return (thrown, call) => {
    const host = toHost(call);
    if (isDeliberate(thrown) && !boundary.claims(thrown, occasionOf(host).context)) return;
    const { report, kept } = failures.read(thrown, host);
    const resolution = report();
    // Clients know Nest's exceptions by their codes, such as UNAUTHENTICATED.
    const isNests = isHttpException(thrown) && !boundary.recall(thrown) && !hasErrorAsBody(thrown, boundary);
    return isNests && (kept || resolution.error.name === "Request.Rejected") ? undefined : resolution;
  };
}

// What to send in place of each error of a GraphQL response.
import { type Boundary, screenRequestError, toGraphqlExtensions, withoutStack } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import { hasErrorAsBody, isHttpException } from "./exceptions.ts";
import type { Failures } from "./failures.ts";
import { type GraphqlError, isDeliberate, unwrapError } from "./graphql-shapes.ts";
import { type Call, toHost } from "./internals.ts";
import { occasionOf } from "./occasion.ts";
import { toRejection } from "./rejections.ts";

export type GraphqlErrors = {
  /** Reports an error of a response, the first time. It gives nothing for one that is sent as Nest and Apollo send it. */
  report(error: GraphqlError, call: Call): Resolution | undefined;
  /** Reports a failure at once, and gives the `Error` to throw for it. */
  toThrown(thrown: unknown, call: Call): unknown;
};

/** graphql-js takes the `extensions` of any `Error`. */
export function toFieldError(resolution: Resolution): Error {
  const error = withoutStack(() => new Error(resolution.error.message));
  return Object.assign(error, { extensions: toGraphqlExtensions(resolution) });
}

export function createGraphqlErrors(boundary: Boundary, failures: Failures): GraphqlErrors {
  /** By the error that graphql-js made for one response, and not by what was thrown, which requests may share. */
  const seen = new WeakMap<object, Resolution | undefined>();

  function reportThrown(thrown: unknown, call: Call): Resolution | undefined {
    const host = toHost(call);
    if (isDeliberate(thrown) && !boundary.claims(thrown, occasionOf(host).context)) return;
    const isAppException =
      isHttpException(thrown) && !boundary.recall(thrown) && !hasErrorAsBody(thrown, boundary);
    if (!isAppException) return failures.report(thrown, host);
    const { report, kept } = failures.resolve(thrown, host);
    const resolution = report();
    // Clients know Nest's exceptions by their codes, such as UNAUTHENTICATED.
    return kept || resolution.error.name === "Request.Rejected" ? undefined : resolution;
  }

  function reportError(error: GraphqlError, call: Call): Resolution | undefined {
    const thrown = unwrapError(error);
    const known = boundary.recall(thrown);
    if (known) return known;
    const screened = screenRequestError(error, thrown);
    if (screened?.rejection) {
      const host = toHost(call);
      // A scalar may refuse a value with one of Nest's exceptions, whose message is meant for the client.
      const rejection = toRejection(thrown, host, boundary) ?? screened.rejection;
      return boundary.fail(thrown, { ...occasionOf(host), rejection });
    }
    // Any other error without a path is Apollo's own, or was dealt with in the context function.
    return screened || !error.path ? undefined : reportThrown(thrown, call);
  }

  return {
    report(error, call) {
      if (!seen.has(error)) seen.set(error, reportError(error, call));
      return seen.get(error);
    },

    toThrown(thrown, call) {
      const resolution = reportThrown(thrown, call);
      if (!resolution) return thrown;
      const error = toFieldError(resolution);
      boundary.remember(error, resolution);
      return error;
    },
  };
}

import {
  type Boundary,
  isFromOtherService,
  screenRequestError,
  toGraphqlExtensions,
} from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import { GraphQLError } from "graphql";
import { copyError, type Place } from "./copy-error.ts";
import { occasionOf } from "./occasion.ts";
import { findThrown, isGraphqlError } from "./rejections.ts";

export type Failures = {
  /** Resolves a failure and reports it. */
  report(thrown: unknown, context: unknown, place: Place): Resolution;
  /** The error to send for a resolution. */
  toGraphqlError(resolution: Resolution, place: Place): GraphQLError;
  /** The resolution behind an error from `toGraphqlError`. */
  resolutionOf(error: unknown): Resolution | undefined;
  /** Whether a `GraphQLError` must go through the catalog: it is another service's, or a converter or rejection matches it. */
  isClaimed(error: unknown, context: unknown): boolean;
  /** Makes a response's error safe to send, and reports it once. One that was made on purpose stays as it is. */
  toThrown(error: unknown, context?: unknown): GraphQLError;
};

export function createFailures(boundary: Boundary): Failures {
  function toGraphqlError(resolution: Resolution, place: Place): GraphQLError {
    const { status, error, headers } = resolution;
    // Yoga reads `http`. It is not enumerable, so no transport sends it. A field's failure leaves the status alone.
    const http = {
      value: place.path ? { headers } : { status, headers },
      writable: true,
      configurable: true,
    };
    const extensions = Object.defineProperty(toGraphqlExtensions(resolution), "http", http);
    // The executor's wrappers and our own copies share the `extensions`, and not the error.
    boundary.remember(extensions, resolution);
    return copyError(GraphQLError, error.message, place, extensions);
  }

  function resolutionOf(error: unknown): Resolution | undefined {
    return isGraphqlError(error) ? boundary.recall(error.extensions) : undefined;
  }

  function isClaimed(error: unknown, context: unknown): boolean {
    return !resolutionOf(error) && (isFromOtherService(error) || boundary.claims(error, context));
  }

  return {
    report: (thrown, context, place) => boundary.fail(thrown, occasionOf(context, place)),
    toGraphqlError,
    resolutionOf,
    isClaimed,

    toThrown(error, context) {
      if (resolutionOf(error)) return error as GraphQLError;
      const own = isGraphqlError(error) ? error : undefined;
      const { thrown, isDeliberate } = findThrown(error);
      const aboutRequest = own && screenRequestError(own, thrown);
      const rejection = aboutRequest?.rejection;
      if (own && (aboutRequest ? !rejection : isDeliberate && !isClaimed(thrown, context))) return own;
      const resolution = boundary.fail(thrown, { ...occasionOf(context, own), rejection });
      const safe = toGraphqlError(resolution, own ?? {});
      // Clients know bad input by the server's own code, such as Apollo's BAD_USER_INPUT.
      const code = rejection && resolution.error.name === "Request.Rejected" && own?.extensions.code;
      if (typeof code === "string") safe.extensions.code = code;
      return safe;
    },
  };
}

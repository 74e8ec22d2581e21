import { type Boundary, type Occasion, readRequest } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import { toCode } from "@mishap/core/inspect";
import { GraphQLError } from "graphql";
import { copyError, type Place } from "./copy-error.ts";
import { findThrown, isGraphqlError } from "./rejections.ts";
import { watchOf } from "./watch.ts";

export type Answers = {
  /** Reports a failure. */
  resolve(thrown: unknown, context: unknown, path?: Place["path"]): Resolution;
  /** The error to send for a resolution. */
  toError(resolution: Resolution, place: Place): GraphQLError;
  /** The resolution behind an error from `toError`. */
  resolutionOf(error: unknown): Resolution | undefined;
  /** Makes a response's error safe to send, and reports it once. One that was made on purpose stays as it is. */
  answer(error: unknown, context?: unknown): GraphQLError;
};

export function occasionOf(context: unknown, path: Place["path"]): Occasion {
  const { method, locale } = readRequest(watchOf(context)?.source ?? context);
  return { method, locale, path: path?.join("."), context };
}

export function createAnswers(boundary: Boundary): Answers {
  /** By an error's `extensions`, which the executor's wrappers and our own copies share. */
  const resolutions = new WeakMap<object, Resolution>();

  function resolve(thrown: unknown, context: unknown, path?: Place["path"]): Resolution {
    return boundary.fail(thrown, occasionOf(context, path));
  }

  function toError(resolution: Resolution, place: Place): GraphQLError {
    const { status, error, headers } = resolution;
    const code = error.name === "Unexpected" ? "INTERNAL_SERVER_ERROR" : toCode(error.name);
    // Yoga reads `http`. It is not enumerable, so no transport sends it. A field's failure leaves the status alone.
    const http = {
      value: place.path ? { headers } : { status, headers },
      writable: true,
      configurable: true,
    };
    const extensions = Object.defineProperty({ code, status, error }, "http", http);
    resolutions.set(extensions, resolution);
    return copyError(GraphQLError, error.message, place, extensions);
  }

  function resolutionOf(error: unknown): Resolution | undefined {
    return isGraphqlError(error) ? resolutions.get(error.extensions) : undefined;
  }

  return {
    resolve,
    toError,
    resolutionOf,

    answer(error, context) {
      if (resolutionOf(error)) return error as GraphQLError;
      const found = findThrown(error);
      if (!found) return error as GraphQLError;
      const place: Place = isGraphqlError(error) ? error : {};
      return toError(resolve(found.thrown, context, place.path), place);
    },
  };
}

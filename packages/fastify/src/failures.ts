// A failure takes the road of a throw, so that the app's hooks, trackers and error handlers see it:
// 1. `forward` resolves it where it arises, and gives the `Error` to throw.
// 2. Fastify runs the `onError` hooks, and then the error handlers from the innermost out.
// 3. `send`, the plugin's error handler, reports it and sends the problem. A plain throw starts here.
import { isTaggedError } from "@mishap/core";
import {
  type Boundary,
  errorInside,
  fromFastifyError,
  fromFastifyValidation,
  isNativeError,
  type Occasion,
  standFor,
  statusText,
  toStandIn,
  withoutStack,
} from "@mishap/core/adapter";
import type { Rejection, Resolution } from "@mishap/core/catalog";
import { flattenErrors } from "@mishap/core/inspect";
import type { FastifyReply } from "fastify";
import { type Format, sendRaw, sendThroughHooks } from "./reply.ts";

export type Failures = {
  /** Resolves a failure, and gives what to throw for it. */
  forward(thrown: unknown, reply: FastifyReply): { error: unknown; status: number };
  /** Reports a failure, and sends its problem. */
  send(thrown: unknown, reply: FastifyReply, rejection?: Rejection): void;
  /** Reports a failure of a reply that can no longer carry it, unless it only repeats the reply's first. */
  reportLate(thrown: unknown, reply: FastifyReply): Resolution;
  /** Whether a reply has left or is leaving, so that a new failure cannot be its response. */
  isOver(reply: FastifyReply): boolean;
};

export function occasionOf(reply: FastifyReply, rejection?: Rejection): Occasion {
  const { request } = reply;
  return { request: request.raw, response: reply.raw, context: { request, reply }, rejection };
}

/** The app's own error handler may send an error's message, so a private one is kept a step down, in `cause`. */
function toThrowable(thrown: unknown, { error, status }: Resolution): unknown {
  const inner = errorInside(thrown);
  // The app's own error handler may know an object of the app's own.
  if (isNativeError(inner) || (inner === thrown && Object(inner) === inner && !isTaggedError(inner)))
    return inner;
  const standIn = toStandIn(inner, status);
  if (standIn.message === error.message) return standIn;
  const masked = withoutStack(() => new Error(error.message, { cause: standIn }));
  standFor(masked, inner);
  Object.defineProperty(masked, "name", { value: error.name, writable: true, configurable: true });
  return Object.assign(masked, { status, statusCode: status });
}

/** A hook that always throws makes a new error each time, and a handler may rethrow the timeout that ended it. */
function repeats(thrown: unknown, { cause }: Resolution): boolean {
  return flattenErrors(thrown).some(
    (link) =>
      link === cause || (isNativeError(link) && isNativeError(cause) && link.message === cause.message),
  );
}

export function createFailures(boundary: Boundary, format: Format): Failures {
  const forwarded = new WeakMap<FastifyReply, { error: unknown; resolution: Resolution }>();
  const reported = new WeakMap<FastifyReply, Resolution>();

  function resolve(thrown: unknown, reply: FastifyReply, rejection?: Rejection): Resolution {
    const known = forwarded.get(reply);
    if (known && known.error === thrown) return known.resolution;
    const occasion = occasionOf(reply, rejection ?? fromFastifyError(thrown, reply.request, reply));
    const invalid = fromFastifyValidation(thrown);
    // A schema's refusal gets its issues, unless a converter or a rejection of the app's has more to say than 400.
    const isBare =
      invalid && boundary.resolve(thrown, { ...occasion, locale: null }).error.message === statusText(400);
    return boundary.resolve(isBare ? invalid : thrown, occasion);
  }

  function report(resolution: Resolution, reply: FastifyReply): Resolution {
    reported.set(reply, resolution);
    boundary.report(resolution, occasionOf(reply));
    return resolution;
  }

  function reportLate(thrown: unknown, reply: FastifyReply): Resolution {
    const first = reported.get(reply);
    if (first && repeats(thrown, first)) return first;
    // The status on the reply is the earlier response's, and says nothing of this failure.
    return report(boundary.resolve(thrown, occasionOf(reply)), reply);
  }

  return {
    reportLate,

    isOver: (reply) => reply.sent || reported.has(reply),

    forward(thrown, reply) {
      const resolution = resolve(thrown, reply);
      const error = toThrowable(thrown, resolution);
      forwarded.set(reply, { error, resolution });
      return { error, status: resolution.status };
    },

    send(thrown, reply, rejection) {
      const resolution = reported.has(reply)
        ? reportLate(thrown, reply)
        : report(resolve(thrown, reply, rejection), reply);
      if (reply.sent || reply.raw.headersSent) sendRaw(reply, resolution, format, reply.getHeaders());
      else sendThroughHooks(reply, resolution, format, (next) => reportLate(next, reply));
    },
  };
}

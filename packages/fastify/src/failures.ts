// A returned error is thrown into Fastify, so that the app's hooks, trackers and error handlers see it:
// 1. `toThrown` resolves it where it arises, and gives the `Error` to throw.
// 2. Fastify runs the `onError` hooks, and then the error handlers from the innermost out.
// 3. `respond`, the plugin's error handler, reports it and sends the problem. A plain route's throw starts here.
import { isTaggedError } from "@mishap/core";
import {
  type Boundary,
  errorInside,
  failureOf,
  fromFastifyValidation,
  isNativeError,
  markKey,
  standFor,
  statusText,
  toStandIn,
  withoutStack,
} from "@mishap/core/adapter";
import type { Rejection, Resolution } from "@mishap/core/catalog";
import { flattenErrors } from "@mishap/core/inspect";
import type { FastifyReply } from "fastify";
import { occasionOf } from "./occasion.ts";
import { toRejection } from "./rejections.ts";
import { type Format, sendProblem } from "./send.ts";

export type Failures = {
  /** Resolves a failure, and gives what to throw for it. */
  toThrown(thrown: unknown, reply: FastifyReply): { error: unknown; status: number };
  /** Reports a failure, and sends its problem. */
  respond(thrown: unknown, reply: FastifyReply, rejection?: Rejection): void;
  /** Reports a failure that comes too late to be the response, unless this reply has reported it. */
  reportLate(thrown: unknown, reply: FastifyReply): Resolution;
  /** Reports that the response's stream broke halfway. */
  reportBreak(thrown: unknown, reply: FastifyReply): void;
  /** Notes that a body is on its way, so that its 4xx is not given to a hook's crash. */
  noteSending(reply: FastifyReply): void;
  /** Whether a reply has left or is leaving, so that a new failure cannot be its response. */
  isOver(reply: FastifyReply): boolean;
};

/** One reply's failures. They are kept on the reply and not on the error, because requests may share an `Error`. */
type History = {
  /** What `toThrown` last gave, which is on its way to the error handlers. */
  thrown?: { readonly error: unknown; readonly resolution: Resolution };
  /** The error status of a body that the app began to send. */
  sentStatus?: number;
  readonly reported: Resolution[];
};

const HISTORY = /* @__PURE__ */ markKey("history");

type WithHistory = FastifyReply & Record<symbol, History | undefined>;

function historyOf(reply: FastifyReply): History {
  const history = (reply as WithHistory)[HISTORY] ?? { reported: [] };
  (reply as WithHistory)[HISTORY] = history;
  return history;
}

/** The app's own error handler may send an error's message, so a private message goes in `cause`. */
function toErrorForHooks(thrown: unknown, { error, status }: Resolution): unknown {
  const inner = errorInside(thrown);
  // What the app threw stays as it is, since its own error handler may test for it.
  if (isNativeError(inner) || (inner === thrown && Object(inner) === inner && !isTaggedError(inner)))
    return inner;
  const standIn = toStandIn(inner, status);
  if (standIn.message === error.message) return standIn;
  const masked = withoutStack(() => new Error(error.message, { cause: standIn }));
  standFor(masked, inner);
  Object.defineProperty(masked, "name", { value: error.name, writable: true, configurable: true });
  return Object.assign(masked, { status, statusCode: status });
}

/**
 * Whether sending failed only as a repeat of an earlier failure: a hook that always throws makes a new error each time,
 * and a response that was waiting in a hook finds that the problem has left before it.
 */
function isRepeat(thrown: unknown, { cause }: Resolution): boolean {
  if (!isNativeError(thrown)) return false;
  const isOvertaken = (thrown as { code?: unknown }).code === "ERR_HTTP_HEADERS_SENT";
  return isOvertaken || (isNativeError(cause) && thrown.message === cause.message);
}

export function createFailures(boundary: Boundary, format: Format): Failures {
  function resolve(thrown: unknown, reply: FastifyReply, rejection?: Rejection): Resolution {
    const { thrown: earlier, sentStatus } = historyOf(reply);
    if (earlier && earlier.error === thrown) return earlier.resolution;
    const occasion = occasionOf(reply, rejection ?? toRejection(thrown, reply, sentStatus));
    const invalid = fromFastifyValidation(thrown);
    // A schema's refusal gets its issues, unless a converter or a rejection of the app's has more to say than 400.
    const isBare400 =
      invalid && boundary.resolve(thrown, { ...occasion, locale: null }).error.message === statusText(400);
    return boundary.resolve(isBare400 ? invalid : thrown, occasion);
  }

  function report(thrown: unknown, reply: FastifyReply, rejection?: Rejection): Resolution {
    const resolution = resolve(thrown, reply, rejection);
    historyOf(reply).reported.push(resolution);
    boundary.report(resolution, occasionOf(reply));
    return resolution;
  }

  function reportLate(thrown: unknown, reply: FastifyReply, signal?: AbortSignal): Resolution {
    const { reported } = historyOf(reply);
    // The chain counts too: a handler may rethrow, inside an `AbortError`, the timeout that ended it.
    const links = [errorInside(failureOf(thrown)), ...flattenErrors(thrown)];
    const earlier = reported.find(({ cause }) => links.includes(cause));
    if (earlier) return earlier;
    // No rejection: the status on the reply is the earlier response's, and says nothing of this failure.
    const resolution = boundary.fail(thrown, { ...occasionOf(reply), signal });
    reported.push(resolution);
    return resolution;
  }

  function reportUnsent(thrown: unknown, reply: FastifyReply): Resolution {
    return (
      historyOf(reply).reported.find((earlier) => isRepeat(thrown, earlier)) ?? reportLate(thrown, reply)
    );
  }

  function hasFailed(reply: FastifyReply): boolean {
    return Boolean((reply as WithHistory)[HISTORY]?.reported.length);
  }

  return {
    reportLate,

    reportBreak(thrown, reply) {
      // Fastify may have just destroyed the socket, which looks as if the client had left. This signal says it has not.
      reportLate(thrown, reply, reply.raw.closed === false ? new AbortController().signal : undefined);
    },

    noteSending(reply) {
      if (reply.statusCode >= 400) historyOf(reply).sentStatus = reply.statusCode;
    },

    isOver: (reply) => reply.sent || hasFailed(reply),

    toThrown(thrown, reply) {
      const resolution = resolve(thrown, reply);
      const error = toErrorForHooks(thrown, resolution);
      historyOf(reply).thrown = { error, resolution };
      return { error, status: resolution.status };
    },

    respond(thrown, reply, rejection) {
      const skipHooks = hasFailed(reply);
      sendProblem(reply, skipHooks ? reportUnsent(thrown, reply) : report(thrown, reply, rejection), {
        format,
        skipHooks,
        onUnsent: (next) => reportUnsent(next, reply),
        onLateFailure: (next) => reportLate(next, reply),
      });
    },
  };
}

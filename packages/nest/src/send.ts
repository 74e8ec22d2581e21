import type { ServerResponse } from "node:http";
import * as kit from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { ArgumentsHost } from "@nestjs/common";
import type { Failures } from "./failures.ts";
import { wrapSend } from "./internals.ts";
import { headersOf, isReply, type Reply, type Response, rawOf } from "./platform.ts";

export type Format = Parameters<typeof kit.writeProblem>[2];

/** Sends a failure as a problem, with `changes` set in its body. Never throws. */
export type SendProblem = (resolution: Resolution, host: ArgumentsHost, changes?: object) => void;

function withChanges(format: Format, changes: object): Format {
  return (problem, context) => {
    const body = format ? format(problem, context) : problem;
    return Object.prototype.toString.call(body) === "[object Object]"
      ? { ...(body as object), ...changes }
      : body;
  };
}

/** A hook that always throws makes a new error each time, which is no new failure. */
function isRepeat(thrown: unknown, { cause }: Resolution): boolean {
  return (
    thrown === cause ||
    (kit.isNativeError(thrown) && kit.isNativeError(cause) && thrown.message === cause.message)
  );
}

/** Node's own response, which has no hooks, with the headers that Fastify was keeping for it. */
function withHeadersOf(reply: Reply): ServerResponse {
  for (const [name, value = ""] of Object.entries(reply.getHeaders())) {
    try {
      reply.raw.setHeader(name, value);
    } catch {
      // A header that Node refuses may be the very failure.
    }
  }
  return reply.raw;
}

export function createSendProblem(failures: Failures, ownFormat: Format): SendProblem {
  /** Fastify's replies that have been given a problem. It may still be passing through the `onSend` hooks. */
  const started = new WeakSet<Reply>();

  /** Fastify removes the content type when a hook fails, so a problem that still has one is on its way. */
  function isLeaving(reply: Reply): boolean {
    return started.has(reply) && reply.getHeader("content-type") !== undefined;
  }

  const sendProblem: SendProblem = (resolution, host, changes) => {
    const response = host.getArgByIndex<Response>(1);
    const raw: ServerResponse & { err?: unknown } = rawOf(response);
    const format = changes ? withChanges(ownFormat, changes) : ownFormat;
    const context = { host, request: host.getArgByIndex(0) };
    // pino-http ends a request with a line about `res.err`, and makes an error up for a 5xx that has none.
    if (resolution.errorId && "log" in raw) raw.err ??= kit.toLoggedError(resolution);
    if (isReply(response) && isLeaving(response)) return;
    if (!isReply(response) || response.sent || raw.headersSent)
      return kit.sendProblem(raw, resolution, format, context);
    if (started.has(response)) return kit.sendProblem(withHeadersOf(response), resolution, format, context);
    try {
      const text = kit.writeProblem(headersOf(response), resolution, format, context);
      const send = response.send.bind(response);
      started.add(response);
      // Fastify calls an error handler once. It gives a later failure to `send`, which would send its message.
      wrapSend(response, () => (payload) => {
        if (isLeaving(response) && !kit.isNativeError(payload)) return response;
        sendProblem(isRepeat(payload, resolution) ? resolution : failures.report(payload, host), host);
        return response;
      });
      response.statusCode = resolution.status;
      // With a serializer, the text passes no response schema, and its type gets no charset.
      response.serializer(String);
      send(text);
    } catch {
      raw.destroy();
    }
  };

  return sendProblem;
}

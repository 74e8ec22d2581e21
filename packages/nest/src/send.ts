import type { ServerResponse } from "node:http";
import * as kit from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { ArgumentsHost } from "@nestjs/common";
import type { Failures } from "./failures.ts";
import { endErrorChain, wrapSend } from "./internals.ts";
import { headersOf, isReply, type Reply, type Response, rawOf } from "./platform.ts";

export type Format = Parameters<typeof kit.writeProblem>[2];

/** Sends a failure as a problem, with `changes` set in its body. Never throws. */
export type SendProblem = (resolution: Resolution, host: ArgumentsHost, changes?: object) => void;

/** Fastify's replies that have been given a problem, each with the function that takes its further failures. */
const started = /* @__PURE__ */ new WeakMap<object, (thrown: unknown) => void>();

/** Where to take a failure that comes after a reply's problem, when a filter can send nothing more. */
export function findLateHandler(response: object): ((thrown: unknown) => void) | undefined {
  return started.get(response);
}

/** Whether a problem is in the `onSend` hooks, or has left. Fastify removes the content type when a hook fails. */
function isLeaving(reply: Reply): boolean {
  return started.has(reply) && reply.getHeader("content-type") !== undefined;
}

function withChanges(format: Format, changes: object): Format {
  return (problem, context) => {
    const body = format ? format(problem, context) : problem;
    return Object.prototype.toString.call(body) === "[object Object]"
      ? { ...(body as object), ...changes }
      : body;
  };
}

function codeOf(thrown: unknown): unknown {
  return kit.isNativeError(thrown) && "code" in thrown ? thrown.code : undefined;
}

/** Whether a further failure only follows from the first: a hook fails again, or another response was sent first. */
function isRepeat(thrown: unknown, { cause }: Resolution): boolean {
  if (thrown === cause || codeOf(thrown) === "ERR_HTTP_HEADERS_SENT") return true;
  return kit.isNativeError(thrown) && kit.isNativeError(cause) && thrown.message === cause.message;
}

/** Node's own response, which has no hooks, with the headers that Fastify was keeping for it. */
function withHeadersOf(reply: Reply): ServerResponse {
  for (const [name, value = ""] of Object.entries(reply.getHeaders())) {
    try {
      reply.raw.setHeader(name, value);
    } catch {
      // A header that Node refuses may be what caused the failure.
    }
  }
  return reply.raw;
}

export function createSendProblem(failures: Failures, ownFormat: Format): SendProblem {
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
      const failAgain = (thrown: unknown): void => {
        endErrorChain(response, failAgain);
        sendProblem(isRepeat(thrown, resolution) ? resolution : failures.report(thrown, host), host);
      };
      started.set(response, failAgain);
      endErrorChain(response, failAgain);
      // Another `send` would start a second response through the hooks, and the slower of the two would throw.
      wrapSend(response, () => (payload) => {
        // A route's timeout discards the hooks that are under way.
        if (codeOf(payload) === "FST_ERR_HANDLER_TIMEOUT") response.removeHeader("content-type");
        if (kit.isNativeError(payload) || !(isLeaving(response) || response.sent)) failAgain(payload);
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

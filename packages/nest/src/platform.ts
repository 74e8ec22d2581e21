// The two responses that Nest hands out: Fastify's reply, and Node's own, which Express and all middleware use.
import type { IncomingMessage, ServerResponse } from "node:http";
import {
  fromFastifyError,
  fromMiddlewareError,
  type HeaderList,
  sendProblem,
  toLoggedError,
  writeProblem,
} from "@mishap/core/adapter";
import type { Rejection, Resolution } from "@mishap/core/catalog";

export type Reply = Pick<ServerResponse, "statusCode" | "getHeader" | "getHeaders" | "removeHeader"> & {
  readonly raw: ServerResponse;
  readonly sent: boolean;
  header(name: string, value: string | string[]): unknown;
  serializer(serialize: (payload: unknown) => string): unknown;
  send(payload: unknown): unknown;
};

export type Response = Reply | ServerResponse;
export type Format = Parameters<typeof writeProblem>[2];

export function isReply(response: Response): response is Reply {
  return "raw" in response;
}

export function rawOf(response: Response | undefined): ServerResponse | undefined {
  return (response as Reply | undefined)?.raw ?? (response as ServerResponse | undefined);
}

/** Other libraries that run handlers through Nest leave the type at "http", whatever their arguments are. */
export function findResponse(type: string, args: readonly unknown[]): Response | undefined {
  const response = args[1] as Response | undefined;
  return type === "http" && typeof response?.getHeaders === "function" ? response : undefined;
}

export function headersOf(response: Response): HeaderList {
  function set(name: string, value: string | string[]): void {
    // Fastify would add a cookie to those that are there.
    response.removeHeader(name);
    if (isReply(response)) response.header(name, value);
    else response.setHeader(name, value);
  }
  return {
    set,
    entries: () => Object.entries(response.getHeaders()),
    append: (name, value) => set(name, [response.getHeader(name) ?? [], value].flat().map(String)),
    delete: (name) => response.removeHeader(name),
  };
}

/** The status of an error that the platform, or a well-known middleware or plugin, made on purpose. */
export function fromPlatformError(
  thrown: unknown,
  request: IncomingMessage,
  response: Response,
): Rejection | undefined {
  if (!isReply(response)) return fromMiddlewareError(thrown, request, response);
  // Nest, unlike Fastify, ignores a status that was set before the throw.
  return fromFastifyError(thrown, request, {
    statusCode: 200,
    getHeader: (name) => response.getHeader(name),
  });
}

/** Sends a failure as a problem. Never throws. */
export function sendFailure(response: Response, resolution: Resolution, format: Format): void {
  const raw = rawOf(response) as ServerResponse & { err?: unknown };
  // pino-http ends a request with a line about `res.err`, and makes an error up for a 5xx that has none.
  if (resolution.errorId && "log" in raw) raw.err ??= toLoggedError(resolution);
  if (!isReply(response) || response.sent || raw.headersSent) {
    sendProblem(raw, resolution, format);
    return;
  }
  try {
    const text = writeProblem(headersOf(response), resolution, format);
    response.statusCode = resolution.status;
    const { send } = response;
    // If a hook fails on the problem too, Fastify's own handler removes the content type, and sends that error's message.
    response.send = (payload) =>
      response.getHeader("content-type")
        ? send.call(response, payload)
        : sendProblem(raw, resolution, format);
    // With a serializer, the text passes no response schema, and its type gets no charset.
    response.serializer(String);
    response.send(text);
  } catch {
    raw.destroy();
  }
}

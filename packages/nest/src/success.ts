// Sends an `Ok` as every other adapter does, where Nest's own way would lose it:
// Nest sends a string as HTML, `null` as nothing, and bytes as JSON. Bare data is left to Nest.
import { Readable } from "node:stream";
import { type RawBody, toRawBody, writeRawHeaders } from "@mishap/core/adapter";
import { type HttpServer, StreamableFile } from "@nestjs/common";
import { type Call, hasHttpCode } from "./internals.ts";
import { headersOf, type Response, rawOf } from "./platform.ts";

export type Successes = {
  /** Call it before a route's interceptors. */
  begin(call: Call, response: Response): void;
  /** Call it before the handler. It gives the function that hears of each `Ok`'s data. */
  watch(call: Call, response: Response): (data: unknown) => unknown;
  /** Makes the app's server send those values. */
  attach(server: HttpServer): void;
};

/** `report` hears of a stream that breaks, and `send` sends that failure if it still can. */
type Streams = { report(thrown: Error, call: Call): void; send(thrown: Error, call: Call): void };

function isPrimitive(value: unknown): boolean {
  return typeof value !== "object" || value === null;
}

export function createSuccesses(streams: Streams): Successes {
  /** The handlers that have given an `Ok` of a primitive. */
  const handlers = new WeakSet<object>();
  /** For each of their responses, whether a body is that primitive, and not what an interceptor made of it. */
  const responses = new WeakMap<object, (body: unknown) => boolean>();

  /** A `StreamableFile`, which interceptors such as `ClassSerializerInterceptor` know to leave alone. */
  function toFile(raw: RawBody, call: Call, response: Response): StreamableFile | undefined {
    const { body, status } = raw;
    if (status) response.statusCode = status;
    writeRawHeaders(headersOf(response), raw);
    if (body === null) return;
    if (!("getReader" in body)) return new StreamableFile(body);
    // Nest 11.0 closes the stream with an error when the client leaves, which is no failure of the stream.
    const whileOpen = (hear: Streams["report"]) => (thrown: Error) => {
      if (!rawOf(response)?.destroyed) hear(thrown, call);
    };
    const stream = Readable.fromWeb(body as never).once("error", whileOpen(streams.report));
    return new StreamableFile(stream).setErrorHandler(whileOpen(streams.send));
  }

  return {
    begin(call, response) {
      // A cache may give the value without calling the handler, and it must be sent in the same way.
      if (handlers.has(call.handler as object)) responses.set(response, isPrimitive);
    },

    watch(call, response) {
      const handler = call.handler as object;
      responses.delete(response);
      return (data) => {
        if (isPrimitive(data) && !(data === undefined && hasHttpCode(handler))) {
          handlers.add(handler);
          responses.set(response, (body) => Object.is(body, data));
        }
        const raw = toRawBody(data);
        return raw ? toFile(raw, call, response) : data;
      };
    },

    attach(server) {
      const reply = server.reply.bind(server);
      server.reply = (response: Response, body: unknown, status?: number) => {
        // Only a filter gives a status.
        if (status || !responses.get(response)?.(body)) return reply(response, body, status);
        if (body === undefined) return reply(response, body, response.statusCode === 200 ? 204 : undefined);
        if (response.getHeader("content-type")) return reply(response, body);
        headersOf(response).set("content-type", "application/json; charset=utf-8");
        return reply(response, JSON.stringify(body));
      };
    },
  };
}

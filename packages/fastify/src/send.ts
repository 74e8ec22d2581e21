// Writes a success or a problem through Fastify's reply, so that the app's hooks see both.
import { Readable } from "node:stream";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import {
  type Content,
  type FormatOption,
  type HeaderList,
  sendProblem,
  writeProblem,
  writeRawHeaders,
} from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { FastifyReply } from "fastify";

export type Format = FormatOption<never>["format"];

type Headers = ReturnType<FastifyReply["getHeaders"]>;

function headersOf(reply: FastifyReply): HeaderList {
  return {
    entries: () => Object.entries(reply.getHeaders()),
    // `header` would add to a cookie, and `removeHeader` also clears what was set on the raw response.
    set: (name, value) => reply.removeHeader(name).header(name, value),
    append(name, value) {
      const values = [reply.getHeader(name) ?? [], value].flat();
      reply.removeHeader(name).header(name, values);
    },
    delete: (name) => reply.removeHeader(name),
  };
}

/**
 * Sets a success's status and headers, and gives what a handler returns to have it sent.
 * `onBroken` hears of a stream that fails after the headers have left, which Fastify tells no error handler.
 */
export function toPayload(
  reply: FastifyReply,
  content: Content,
  onBroken: (thrown: unknown) => void,
): unknown {
  if ("json" in content) {
    const { json } = content;
    if (json === undefined) return reply.send();
    // Fastify would send a string as plain text. One whose type the handler has set is a finished body.
    if (typeof json !== "string" || reply.hasHeader("content-type")) return json;
    reply.type("application/json; charset=utf-8");
    return JSON.stringify(json);
  }
  const { body, status } = content;
  if (status) reply.code(status);
  writeRawHeaders(headersOf(reply), content);
  if (body === null) return reply.send();
  // For HEAD, Fastify cancels a web stream, and would read a Node stream to its end.
  if (!("getReader" in body) || reply.request.method === "HEAD") return body;
  // Plugins that transform a body, such as @fastify/compress, are written for Node's streams.
  return Readable.fromWeb(body as NodeWebStream).on("error", (thrown) => {
    if (reply.raw.headersSent) onBroken(thrown);
  });
}

/** Sends a problem past every hook. If the headers have left, it closes the connection. */
export function sendRaw(reply: FastifyReply, resolution: Resolution, format: Format, headers: Headers): void {
  if (!reply.raw.headersSent) {
    for (const [name, value] of Object.entries(headers)) {
      try {
        reply.raw.setHeader(name, value ?? "");
      } catch {
        // A header that Node refuses may be the very failure.
      }
    }
  }
  sendProblem(reply.raw, resolution, format);
}

/** Sends a problem. If that fails, as when an `onSend` hook throws, `onFailed` says which to send past the hooks. */
export function sendThroughHooks(
  reply: FastifyReply,
  resolution: Resolution,
  format: Format,
  onFailed: (thrown: unknown) => Resolution,
): void {
  const { send } = reply;
  const headers = reply.getHeaders();
  const text = writeProblem(headersOf(reply), resolution, format);
  // Fastify calls an error handler once. The next failure goes to its default handler, which sends the message.
  // It removes the content type before it does, and that tells its call from a handler's second `send`.
  reply.send = (...args) => {
    if (reply.sent || reply.hasHeader("content-type")) return send.apply(reply, args);
    sendRaw(reply, onFailed(args[0]), format, headers);
    return reply;
  };
  // With a serializer of its own, the text passes no response schema and its type gets no charset.
  send.call(reply.code(resolution.status).serializer(String), text);
}

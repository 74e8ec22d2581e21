// Writes a success or a problem through Fastify's reply, so that the app's hooks see both.
import { Readable } from "node:stream";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import {
  type Content,
  type FormatOption,
  type HeaderList,
  sendProblem as sendNodeProblem,
  writeProblem,
  writeRawHeaders,
} from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { FastifyReply } from "fastify";
import { endErrorChain, sendGuarded } from "./internals.ts";
import { contextOf } from "./occasion.ts";
import type { FastifyContext } from "./types.ts";

export type Format = FormatOption<never, unknown, FastifyContext>["format"];

export type ProblemOptions = {
  readonly format: Format;
  /** Whether the reply has failed before. Its hooks may be the cause, so they are not run again. */
  readonly skipHooks: boolean;
  /** Hears that the problem could not be sent, as when an `onSend` hook throws. It gives the one to send instead. */
  onUnsent(thrown: unknown): Resolution;
  /** Hears of a further failure that the app sends or throws. */
  onLateFailure(thrown: unknown): void;
};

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

/** Sets a success's status and headers, and gives what a handler returns to have Fastify send it. */
export function sendSuccess(reply: FastifyReply, content: Content, status: number | undefined): unknown {
  if (status) reply.code(status);
  if ("json" in content) {
    const { json } = content;
    if (json === undefined) return (status || reply.statusCode !== 200 ? reply : reply.code(204)).send();
    // Fastify would send a string as plain text. One whose type the handler has set is a finished body.
    if (typeof json !== "string" || reply.hasHeader("content-type")) return json;
    reply.type("application/json; charset=utf-8");
    return JSON.stringify(json);
  }
  const { body } = content;
  const { headersSent } = reply.raw;
  if (!headersSent) writeRawHeaders(headersOf(content.status ? reply.code(content.status) : reply), content);
  // After the handler's own `writeHead`, a stream is all that Fastify can send.
  if (body === null || ArrayBuffer.isView(body))
    return headersSent ? Readable.from(body ? [body] : []) : (body ?? reply.send());
  // For HEAD, Fastify cancels a web stream, and would read a Node stream to its end.
  if (reply.request.method === "HEAD" && !headersSent) return body;
  // Plugins that transform a body, such as @fastify/compress, are written for Node's streams.
  return Readable.fromWeb(body as NodeWebStream);
}

/** Sends a problem. If the headers have left, it closes the connection instead. */
export function sendProblem(reply: FastifyReply, resolution: Resolution, options: ProblemOptions): void {
  const { format, skipHooks, onLateFailure } = options;
  const { raw } = reply;
  const headers = reply.getHeaders();

  function sendPastHooks(problem: Resolution): void {
    for (const [name, value] of raw.headersSent ? [] : Object.entries(headers)) {
      try {
        raw.setHeader(name, value ?? "");
      } catch {
        // A header that Node refuses may be the very failure.
      }
    }
    sendNodeProblem(raw, problem, format, contextOf(reply));
    endErrorChain(reply, onUnsent);
  }

  function onUnsent(thrown: unknown): void {
    sendPastHooks(options.onUnsent(thrown));
  }

  if (skipHooks || reply.sent || raw.headersSent) {
    sendPastHooks(resolution);
    return;
  }
  const text = writeProblem(headersOf(reply), resolution, format, contextOf(reply));
  // With a serializer of its own, the text passes no response schema and its type gets no charset.
  sendGuarded(reply.code(resolution.status).serializer(String), text, { onUnsent, onLateFailure });
}

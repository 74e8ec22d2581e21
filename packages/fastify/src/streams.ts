// Once a response's headers have left, Fastify tells no error handler that its stream broke. So the stream is watched.
import { finished, type Readable } from "node:stream";
import type { FastifyReply } from "fastify";

type Payload = Partial<Readable & ReadableStream> & { readonly [Symbol.toStringTag]?: string };

/** Calls `onBreak` if a payload is a stream, or a `Response` with one, that fails halfway. It neither reads nor replaces it. */
export function watchStream(
  reply: FastifyReply,
  payload: object,
  onBreak: (thrown: unknown, reply: FastifyReply) => void,
): void {
  function onError(thrown: unknown): void {
    if (thrown && reply.raw.headersSent && !reply.raw.writableEnded) onBreak(thrown, reply);
  }
  // Fastify's own three tests. Data passes none of them, since it has no methods and no symbols.
  const isResponse = (payload as Payload)[Symbol.toStringTag] === "Response";
  const body = (isResponse ? (payload as Response).body : payload) as Payload | null;
  if (typeof body?.pipe === "function") body.on?.("error", onError);
  // `finished` hears a web stream without locking it, but throws for a polyfill's.
  else if (body instanceof ReadableStream) finished(body as never, onError);
}

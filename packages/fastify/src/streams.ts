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
  function onEnd(thrown?: NodeJS.ErrnoException | null): void {
    const { raw, request } = reply;
    if (!thrown || !raw.headersSent || raw.writableEnded) return;
    // When the client leaves, it is Fastify that closes the stream.
    if (thrown.code === "ERR_STREAM_PREMATURE_CLOSE" && (raw.destroyed || request.socket?.destroyed)) return;
    onBreak(thrown, reply);
  }
  // Data passes none of these tests, since it has no methods and no symbols.
  const isResponse = (payload as Payload)[Symbol.toStringTag] === "Response";
  const body = (isResponse ? (payload as Response).body : payload) as Payload | null;
  const isNodeStream = typeof body?.pipe === "function" && typeof body.on === "function";
  // `finished` hears a web stream without locking it, but throws for a polyfill's.
  if (isNodeStream || body instanceof ReadableStream) finished(body as Readable, { writable: false }, onEnd);
}

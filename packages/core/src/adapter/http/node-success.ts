// Writes a success to Node's `ServerResponse`.
import { isWebStream } from "./body-kinds.ts";
import { headersOf } from "./node-headers.ts";
import type { NodeResponse } from "./node-types.ts";
import { type Content, writeRawHeaders } from "./raw-body.ts";

async function pipe(body: ReadableStream, res: NodeResponse): Promise<void> {
  const reader = body.getReader();
  let resume = (): void => {};
  const stop = (): void => {
    resume();
    reader.cancel().catch(() => {});
  };
  res.on("drain", () => resume());
  res.on("close", stop);
  // The client may have left while the handler ran.
  if (res.destroyed) stop();
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    if (!res.write(step.value) && !res.destroyed) await new Promise<void>((resolve) => (resume = resolve));
  }
  res.end();
}

/** A framework's own ways to send, which apply the app's settings and add an `ETag`. */
export type Senders = { json(data: unknown): unknown; bytes(bytes: Uint8Array): unknown };

function bareSenders(res: NodeResponse): Senders {
  return {
    json(data) {
      const text = JSON.stringify(data);
      if (!res.getHeader("content-type")) res.setHeader("content-type", "application/json");
      res.end(text);
    },
    bytes: (bytes) => res.end(bytes),
  };
}

/** For a handler that has written its own status and headers, as with `writeHead(206, …)`. */
async function sendBody(res: NodeResponse, content: Content): Promise<void> {
  const body = "json" in content ? JSON.stringify(content.json) : content.body;
  if (typeof body === "object" && body && isWebStream(body))
    await (res.writableEnded ? body.cancel() : pipe(body, res));
  else if (!res.writableEnded) res.end(body ?? undefined);
}

/**
 * Sends a success, a 204 for `undefined`. It rejects if a stream fails,
 * and until the first chunk has been sent, `sendProblem` can still send that failure.
 */
export async function sendSuccess(
  res: NodeResponse,
  content: Content,
  {
    status,
    senders = bareSenders(res),
  }: { readonly status?: number | undefined; readonly senders?: Senders } = {},
): Promise<void> {
  if (res.headersSent) return sendBody(res, content);
  if (status) res.statusCode = status;
  if ("json" in content) {
    if (content.json !== undefined) return void senders.json(content.json);
    if (!status && res.statusCode === 200) res.statusCode = 204;
    return void res.end();
  }
  const { body } = content;
  res.statusCode = content.status ?? res.statusCode;
  writeRawHeaders(headersOf(res), content);
  if (body === null) res.end();
  else if (isWebStream(body)) await pipe(body, res);
  else senders.bytes(body);
}

// Writes a failure or a success to Node's `ServerResponse`.
import type { HeaderList } from "../../catalog/headers.ts";
import type { Resolution } from "../../catalog/resolution.ts";
import type { NodeRequest, NodeResponse } from "./node-types.ts";
import type { Format } from "./problem-body.ts";
import { writeProblem } from "./problem-headers.ts";
import { type Content, writeRawHeaders } from "./raw-body.ts";

function headersOf(res: NodeResponse): HeaderList {
  return {
    entries: () => Object.entries(res.getHeaders()),
    set: (name, value) => res.setHeader(name, value),
    append: (name, value) => res.setHeader(name, [res.getHeader(name) ?? [], value].flat().map(String)),
    delete: (name) => res.removeHeader(name),
  };
}

function isUploading({ complete, destroyed, headers }: NodeRequest): boolean {
  return !complete && !destroyed && ("transfer-encoding" in headers || Number(headers["content-length"]) > 0);
}

function endWith(res: NodeResponse, text: string): void {
  const { req } = res;
  if (!isUploading(req)) return void res.end(text);
  req.unpipe().resume();
  if (res.shouldKeepAlive) return void res.end(text);
  // Ending would close the socket under the upload, and the client would get a broken pipe in place of the response.
  res.write(text);
  req.once("close", () => res.end());
}

/** Sends a failure, with the headers that were set before it and still hold. Never throws. */
export function sendProblem(
  res: NodeResponse,
  resolution: Resolution,
  format?: Format,
  context?: unknown,
): void {
  if (res.headersSent) {
    // Only a closed connection tells the client that the body it is reading is incomplete.
    if (!res.writableEnded) res.destroy();
    return;
  }
  try {
    const text = writeProblem(headersOf(res), resolution, format, context);
    res.statusCode = resolution.status;
    // HTTP/2 has no status message, and warns of a write to it.
    if ("shouldKeepAlive" in res) res.statusMessage = "";
    res.setHeader("content-length", `${new TextEncoder().encode(text).length}`);
    endWith(res, text);
  } catch {
    // A middleware's hook on the response threw. The failure is reported, and no response can leave.
    res.destroy();
  }
}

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

/**
 * Sends a success, a 204 for `undefined`. It rejects if a stream fails,
 * and until the first chunk has left, `sendProblem` can still send that failure.
 */
export async function sendSuccess(
  res: NodeResponse,
  content: Content,
  {
    status,
    senders = bareSenders(res),
  }: { readonly status?: number | undefined; readonly senders?: Senders } = {},
): Promise<void> {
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
  else if ("getReader" in body) await pipe(body, res);
  else senders.bytes(body);
}

// Writes a failure to Node's `ServerResponse`.
import type { Resolution } from "../../catalog/resolution.ts";
import { headersOf } from "./node-headers.ts";
import type { NodeRequest, NodeResponse } from "./node-types.ts";
import type { Format } from "./problem-body.ts";
import { writeProblem } from "./problem-headers.ts";

function isUploading({ complete, destroyed, headers }: NodeRequest): boolean {
  return !complete && !destroyed && ("transfer-encoding" in headers || Number(headers["content-length"]) > 0);
}

function endWith(res: NodeResponse, text: string): void {
  const { req } = res;
  if (!isUploading(req)) return void res.end(text);
  req.unpipe().resume();
  if (res.shouldKeepAlive) return void res.end(text);
  // Ending now would close the socket during the upload, and the client would get a broken pipe in place of the response.
  res.write(text);
  req.once("close", () => res.end());
}

/** Sends a failure, keeping those of the headers set so far that still apply. Never throws. */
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
    // A middleware's hook on the response threw. The failure has been reported, but no response can be sent.
    res.destroy();
  }
}

import { type RawBody, splitCookies, toProblemHeaders } from "@mishap/core/adapter";
import type { Resolution } from "@mishap/core/catalog";
import type { Request, Response } from "express";

function isUploading({ complete, destroyed, headers }: Request): boolean {
  return !complete && !destroyed && ("transfer-encoding" in headers || Number(headers["content-length"]) > 0);
}

function endWith(req: Request, res: Response, text: string): void {
  if (!isUploading(req)) return void res.end(text);
  req.unpipe().resume();
  if (res.shouldKeepAlive) return void res.end(text);
  // Ending would close the socket under the upload, and the client would get a broken pipe in place of the answer.
  res.write(text);
  req.once("close", () => res.end());
}

/** Writes a failure's answer. Never throws. */
export function sendProblem(
  req: Request,
  res: Response,
  resolution: Resolution,
  body: { text: string; type: string },
): void {
  if (res.headersSent) {
    // Only a closed connection tells the client that the body it is reading is incomplete.
    if (!res.writableEnded) res.destroy();
    return;
  }
  try {
    const headers = toProblemHeaders(resolution, Object.entries(res.getHeaders()));
    for (const [name, value] of Object.entries(headers)) {
      if (value === undefined) res.removeHeader(name);
      else if (name === "set-cookie") res.append(name, splitCookies(value));
      else res.setHeader(name, value);
    }
    res.statusCode = resolution.status;
    res.statusMessage = "";
    res.setHeader("content-type", body.type);
    res.setHeader("content-length", Buffer.byteLength(body.text));
    endWith(req, res, body.text);
  } catch {
    // A middleware's hook on the response threw. The failure is reported, and no answer can leave.
    res.destroy();
  }
}

/** Sends bytes or a stream. It rejects if the stream fails, which can still be answered until the first chunk. */
export async function sendRaw(res: Response, { body, status, headers }: RawBody): Promise<void> {
  if (status) res.status(status);
  for (const [name, value] of headers) {
    if (name === "set-cookie" || name === "vary") res.append(name, value);
    else res.setHeader(name, value);
  }
  if (body === null) return void res.end();
  if (!("getReader" in body))
    return void res.send(Buffer.from(body.buffer, body.byteOffset, body.byteLength));

  if (!res.hasHeader("content-type")) res.type("application/octet-stream");
  const reader = body.getReader();
  let resume = (): void => {};
  const stop = (): void => {
    resume();
    reader.cancel().catch(() => {});
  };
  res.on("drain", () => resume()).on("close", stop);
  // The client may have left while the handler ran.
  if (res.destroyed) stop();
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    if (!res.write(step.value) && !res.destroyed) await new Promise<void>((resolve) => (resume = resolve));
  }
  res.end();
}

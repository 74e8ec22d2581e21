import type { Rejection } from "@mishap/core/catalog";

type HttpError = Error & {
  status?: number;
  statusCode?: number;
  expose?: boolean;
  type?: string;
  syscall?: string;
  headers?: Record<string, string>;
};

/** Which of Express's own errors are the client's fault. A `status` alone proves nothing: HTTP clients set one too. */
export function recognise(thrown: unknown): Rejection | undefined {
  try {
    if (!(thrown instanceof Error)) return;
    const { status, statusCode, expose, type, syscall, message, headers } = thrown as HttpError;
    if (status === undefined || status !== statusCode) return;
    // body-parser marks its errors with a `type`, and their messages quote the request.
    if (expose === true) return { status, headers, message: type ? undefined : message };
    // The router's answer to a bad percent-escape, and `send`'s to a missing file. Both messages are private.
    if (thrown instanceof URIError || (expose === false && syscall === "stat")) return { status };
  } catch {}
}

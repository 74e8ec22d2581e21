import type { Rejection } from "@mishap/core/catalog";
import type { Context } from "hono";
import type { HTTPException } from "hono/http-exception";

/** Hono 5 wraps a thrown non-Error in a bare `Error`, whose message is the value if that is a string. */
export function unwrapThrown(error: unknown): unknown {
  if (!(error instanceof Error) || error.name !== "Error" || !("cause" in error)) return error;
  const { cause, message } = error;
  const isWrapper = message === (typeof cause === "string" ? cause : "") && !(cause instanceof Error);
  return isWrapper && !isHttpException(error) ? cause : error;
}

/** By shape, as Hono itself does, since an app may hold two copies of Hono. */
export function isHttpException(thrown: unknown): thrown is HTTPException {
  return thrown instanceof Error && "getResponse" in thrown;
}

export function toRejection(thrown: unknown): Rejection | undefined {
  try {
    if (!isHttpException(thrown)) return;
    const { status, message, res } = thrown;
    return { status, message, headers: res && Object.fromEntries(res.headers) };
  } catch {}
}

/** `c.req.json()` throws a plain SyntaxError. It is the client's fault if the body fails the same way again. */
export async function isMalformedBody(thrown: SyntaxError, c: Context): Promise<boolean> {
  try {
    if (c.req.raw.bodyUsed) await c.req.json();
    return false;
  } catch (again) {
    return (again as Partial<Error> | undefined)?.message === thrown.message;
  }
}

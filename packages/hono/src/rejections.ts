import type { Rejection } from "@mishap/core/catalog";
import type { Context } from "hono";
import type { HTTPException } from "hono/http-exception";

const MAX_MESSAGE = 500;

/** Runs a read of a thrown value, and gives `undefined` if a getter or a proxy throws. */
function safely<Found>(inspect: () => Found): Found | undefined {
  try {
    return inspect();
  } catch {}
}

/** By shape, as Hono itself does, since an app may hold two copies of Hono. JSON cannot pass, as it has no methods. */
function isHttpException(thrown: unknown): thrown is HTTPException {
  return (
    safely(() => thrown instanceof Error && typeof (thrown as HTTPException).getResponse === "function") ===
    true
  );
}

/** An `HTTPException` with a 2xx or 3xx status, which is a response and not a failure. */
export function isRedirect(thrown: unknown): thrown is HTTPException {
  return isHttpException(thrown) && thrown.status >= 200 && thrown.status < 400;
}

/** Hono 5 wraps a thrown non-Error in a bare `Error`, whose message is the value if that is a string. */
export function unwrapThrown(error: unknown): unknown {
  const isWrapper = safely(() => {
    if (!(error instanceof Error) || error.name !== "Error" || !("cause" in error)) return false;
    const { cause, message } = error;
    return message === (typeof cause === "string" ? cause : "") && !(cause instanceof Error);
  });
  return isWrapper && !isHttpException(error) ? (error as Error).cause : error;
}

export function toRejection(thrown: unknown): Rejection | undefined {
  if (!isHttpException(thrown)) return;
  return safely(() => {
    const { status, message, res } = thrown;
    // A response with a URL came from `fetch`. Its cookies and `WWW-Authenticate` are another service's, and must stay private.
    const names = res?.url ? ["retry-after"] : [...(res?.headers.keys() ?? [])];
    // `get` joins the cookies, where the entries would keep only the last.
    const headers = Object.fromEntries(names.map((name) => [name, res?.headers.get(name) ?? undefined]));
    return { status, message, headers };
  });
}

/** Reads the message from the exception's response, where Hono's auth middleware keep it as text or as JSON. */
async function readMessage({ res, status }: HTTPException): Promise<string | undefined> {
  // A response with a URL came from `fetch`, so its body is another service's.
  if (!res || res.url || status >= 500 || !/^text\/plain|json/.test(res.headers.get("content-type") ?? ""))
    return;
  const text = await res.clone().text();
  // `bodyLimit` sends the old name of status 413, which adds nothing to the status text.
  if (text === "Payload Too Large") return;
  const body = safely(() => JSON.parse(text));
  const message = [body?.message, body?.error].find((candidate) => typeof candidate === "string") ?? text;
  return message.slice(0, MAX_MESSAGE);
}

/** Whether reading the request's body is what threw. Hono throws the parser's plain error, with no status. */
async function isUnreadableBody(thrown: Error, { req }: Context): Promise<boolean> {
  if (thrown.message === "Nesting limit exceeded") return req.raw.bodyUsed;
  // Hono keeps the promise of each way that the body was read. Racing a plain value skips those still pending.
  const reads: unknown[] = Object.values(req.bodyCache);
  if (reads.length === 0) return false;
  const outcomes = await Promise.allSettled(reads.map((read) => Promise.race([read, undefined])));
  if (outcomes.some((outcome) => outcome.status === "rejected" && outcome.reason === thrown)) return true;
  // JSON is parsed anew each time, so it is the client's fault if the body fails the same way again.
  if (thrown.name !== "SyntaxError") return false;
  return req.json().then(
    () => false,
    (again) => again?.message === thrown.message,
  );
}

/** `toRejection`, plus the cases that need to read a body: the exception's, or the request's. Never rejects. */
export async function readRejection(thrown: unknown, c: Context): Promise<Rejection | undefined> {
  const rejection = toRejection(thrown);
  try {
    if (rejection)
      return { ...rejection, message: rejection.message || (await readMessage(thrown as HTTPException)) };
    if (thrown instanceof Error && (await isUnreadableBody(thrown, c))) return { status: 400 };
  } catch {}
  return rejection;
}

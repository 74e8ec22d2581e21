// All of this adapter's patches. A handler may send its own response, even after it has returned. Express gives no
// sign of that, so this file wraps methods on each `res` object, as compression and express-session do.
import type { Response } from "express";

type Method = (...args: unknown[]) => unknown;
type Methods = Record<string, Method | undefined>;

/** These send the response asynchronously, with no visible change to it until then. `download` calls `sendFile`. */
const DEFERRING = ["render", "sendFile"];

/** Once the response has been sent, these throw or emit an unhandled `error` event. */
const HEADER_WRITERS = ["setHeader", "setHeaders", "appendHeader", "removeHeader", "writeHead"];
const BODY_WRITERS = ["write", "end"];

const LATE =
  "The handler wrote to the response after errors.handle had answered. If it answers later by itself, return res from it.";

/** Whether a call shows that the handler sends a body of its own. */
function beginsBody(method: string, [event]: unknown[]): boolean {
  // `pipe` listens for "unpipe", and `pipeline` for "drain", before either has written.
  return method !== "on" || event === "unpipe" || event === "drain";
}

/**
 * Whether a handler that has written its headers is sending its own body: they are flushed, or name a type that is not
 * JSON. It reads Node's raw header text, since `getHeader` may not know what `writeHead` was given.
 */
export function hasOwnBody(res: Response): boolean {
  const { _header: head = "", _headerSent: isFlushed } = res as { _header?: string; _headerSent?: boolean };
  return isFlushed === true || /^content-type: (?![^;\r]*[/+]json *[;\r])/im.test(head);
}

/** Starts to watch a response. The returned function says whether the handler is sending it by itself. */
export function watchResponse(res: Response): (returned: unknown, data: unknown) => boolean {
  const methods = res as unknown as Methods;
  const contentType = res.getHeader("content-type");
  let isPending = false;
  // Behind compression, a `write` is buffered, so `hasOwnBody` would not see it.
  for (const name of [...DEFERRING, "on", "write"]) {
    const original = methods[name] as Method;
    methods[name] = (...args) => {
      isPending ||= beginsBody(name, args);
      return original.apply(res, args);
    };
  }
  return (returned, data) => {
    if (data === res) return true;
    // A handler that has only set a content type means to write the body later, as with server-sent events.
    if (data === undefined)
      return (
        res.headersSent ||
        isPending ||
        (returned === undefined && res.getHeader("content-type") !== contentType)
      );
    return res.headersSent && isPending;
  };
}

/** Makes a write after our response harmless, and calls `onLate` for the first. In a callback, its throw would end the process. */
export function absorbLateWrites(res: Response, onLate: (mistake: Error) => void): void {
  const methods = res as unknown as Methods;
  let hasReported = false;
  function absorb(name: string, isLate: (chunk: unknown) => boolean): void {
    const original = methods[name];
    methods[name] = (...args) => {
      if (!isLate(args[0])) return original?.apply(res, args);
      if (!hasReported) onLate(new Error(LATE));
      hasReported = true;
      return res;
    };
  }
  for (const name of HEADER_WRITERS) absorb(name, () => res.headersSent);
  for (const name of BODY_WRITERS)
    absorb(name, (chunk) => res.writableEnded && chunk != null && typeof chunk !== "function");
}

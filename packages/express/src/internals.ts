// Every patch of this adapter. A handler may respond by itself, and later than it returns. Express gives no sign of
// that, so this file wraps methods of the one response, as compression and express-session do.
import type { Response } from "express";

type Method = (...args: unknown[]) => unknown;
type Methods = Record<string, Method | undefined>;

/** These end the response later, and touch nothing on it before. `download` calls `sendFile`. */
const DEFERRING = ["render", "sendFile"];

/** These throw, or emit an error that nobody hears, once the response has left. */
const HEADER_WRITERS = ["setHeader", "setHeaders", "appendHeader", "removeHeader", "writeHead"];
const BODY_WRITERS = ["write", "end"];

const LATE =
  "The handler wrote to the response after errors.handle had answered. If it answers later by itself, return res from it.";

/** Whether a call shows that the handler sends a body of its own. */
function beginsBody(method: string, [event]: unknown[]): boolean {
  // `pipe` listens for "unpipe", and `pipeline` for "drain", before either has written.
  return method !== "on" || event === "unpipe" || event === "drain";
}

/** Whether the head that a handler wrote is for a body of its own. `getHeader` may not know what `writeHead` was given. */
export function hasOwnBody(res: Response): boolean {
  const { _header: head = "", _headerSent: hasLeft } = res as { _header?: string; _headerSent?: boolean };
  return hasLeft === true || /^content-type: (?![^;\r]*[/+]json)/im.test(head);
}

/** Starts to watch a response. The function that it gives says whether the rest of it is the handler's to send. */
export function watchResponse(res: Response): (returned: unknown, data: unknown) => boolean {
  const methods = res as unknown as Methods;
  const contentType = res.getHeader("content-type");
  let isPending = false;
  for (const name of [...DEFERRING, "on"]) {
    const original = methods[name] as Method;
    methods[name] = (...args) => {
      isPending ||= beginsBody(name, args);
      return original.apply(res, args);
    };
  }
  return (returned, data) => {
    if (data === res) return true;
    // A content type promises a body, such as events to come.
    if (data === undefined)
      return (
        res.headersSent ||
        isPending ||
        (returned === undefined && res.getHeader("content-type") !== contentType)
      );
    return res.headersSent && isPending;
  };
}

/** Makes a write after our response harmless, and tells `onLate` of the first. In a callback it would end the process. */
export function absorbLateWrites(res: Response, onLate: (mistake: Error) => void): void {
  const methods = res as unknown as Methods;
  let hasTold = false;
  function absorb(name: string, isLate: (chunk: unknown) => boolean): void {
    const original = methods[name];
    methods[name] = (...args) => {
      if (!isLate(args[0])) return original?.apply(res, args);
      if (!hasTold) onLate(new Error(LATE));
      hasTold = true;
      return res;
    };
  }
  for (const name of HEADER_WRITERS) absorb(name, () => res.headersSent);
  for (const name of BODY_WRITERS)
    absorb(name, (chunk) => res.writableEnded && chunk != null && typeof chunk !== "function");
}

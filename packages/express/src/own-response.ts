// A handler may respond by itself, and later than it returns. Express gives no sign of that, so this file wraps
// methods of the one response, as compression and express-session do.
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

/** Starts to watch a response. The function that it gives says whether the handler has begun a response of its own. */
export function watchResponse(res: Response): (returned: unknown) => boolean {
  const methods = res as unknown as Methods;
  const contentType = res.getHeader("content-type");
  let hasBegun = false;
  for (const name of [...DEFERRING, "on"]) {
    const original = methods[name] as Method;
    methods[name] = (...args) => {
      // `pipe` listens for "unpipe", and `pipeline` for "drain", before either has written.
      hasBegun ||= name !== "on" || args[0] === "unpipe" || args[0] === "drain";
      return original.apply(res, args);
    };
  }
  // A content type promises a body, such as events to come.
  return (returned) => hasBegun || (returned === undefined && res.getHeader("content-type") !== contentType);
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

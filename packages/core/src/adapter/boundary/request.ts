// A request is the web's `Request` or Node's `IncomingMessage`. It is read only after a failure.
import { read } from "../../read.ts";

/** The request in a framework's context: its `request`, its `req`, or itself if it has bare `headers`. */
export function findRequest(context: unknown): unknown {
  return read(context, "request") ?? read(context, "req") ?? (read(context, "headers") ? context : undefined);
}

export function methodOf(request: unknown): string | undefined {
  return read(request, "method") as string | undefined;
}

/** The path without the origin and the query. Inside a router, Express has the full path only in `originalUrl`. */
export function pathOf(request: unknown): string | undefined {
  const url = read(request, "originalUrl") ?? read(request, "url");
  return typeof url === "string" ? /^(?:\w+:\/\/[^/?#]*)?([^?#]*)/.exec(url)?.[1] : undefined;
}

export function localeOf(request: unknown): string | null | undefined {
  try {
    const { headers } = (request ?? {}) as { headers?: Partial<Headers> & { "accept-language"?: string } };
    return typeof headers?.get === "function" ? headers.get("accept-language") : headers?.["accept-language"];
  } catch {
    // Next.js throws to say that a prerendered route has no headers.
  }
}

/** The method and language of the request in a framework's context: `request`, `req` or bare `headers`, web or Node. */
export function readRequest(context: unknown): {
  readonly method?: string | undefined;
  readonly locale?: string | null | undefined;
} {
  const request = findRequest(context);
  return { method: methodOf(request), locale: localeOf(request) };
}

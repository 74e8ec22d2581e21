import type { Occasion } from "./boundary.ts";

type Incoming = {
  method?: string;
  headers?: { get?(name: string): string | null; "accept-language"?: string };
};

/** The method and language of the request in a framework's context: `request`, `req` or bare `headers`, web or Node. */
export function readRequest(context: unknown): Pick<Occasion, "method" | "locale"> {
  const { req, request = req } = (context ?? {}) as { req?: Incoming; request?: Incoming };
  const headers = request?.headers ?? (context as Incoming | null | undefined)?.headers;
  return {
    method: request?.method,
    locale:
      typeof headers?.get === "function" ? headers.get("accept-language") : headers?.["accept-language"],
  };
}

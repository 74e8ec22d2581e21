// The two responses that Nest hands out: Fastify's reply, and Node's own, which Express and all middleware use.
import type { ServerResponse } from "node:http";
import type { HeaderList } from "@mishap/core/adapter";

export type Reply = Pick<ServerResponse, "statusCode" | "getHeader" | "getHeaders" | "removeHeader"> & {
  readonly raw: ServerResponse;
  readonly request: object;
  readonly sent: boolean;
  header(name: string, value: string | string[]): unknown;
  serializer(serialize: (payload: unknown) => string): unknown;
  send(payload: unknown): unknown;
};

export type Response = Reply | ServerResponse;

export function isReply(response: Response): response is Reply {
  return !("writeHead" in response);
}

export function rawOf(response: Response): ServerResponse {
  return isReply(response) ? response.raw : response;
}

/** Other libraries that run handlers through Nest leave the type at "http", whatever their arguments are. Data has no methods. */
export function findResponse(type: string, args: readonly unknown[]): Response | undefined {
  const response = args[1] as Response | undefined;
  return type === "http" && typeof response?.getHeaders === "function" ? response : undefined;
}

export function headersOf(response: Response): HeaderList {
  function set(name: string, value: string | string[]): void {
    // Fastify would add a cookie to those that are there.
    response.removeHeader(name);
    if (isReply(response)) response.header(name, value);
    else response.setHeader(name, value);
  }
  return {
    set,
    entries: () => Object.entries(response.getHeaders()),
    append: (name, value) => set(name, [response.getHeader(name) ?? [], value].flat().map(String)),
    delete: (name) => response.removeHeader(name),
  };
}

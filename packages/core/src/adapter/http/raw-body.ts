import type { HeaderList } from "../../catalog/headers.ts";
import type { Resolution } from "../../catalog/resolution.ts";
import { toError } from "../../result/bridge.ts";
import {
  isArrayBuffer,
  isBlob,
  isNodeStream,
  isResponse,
  isWebStream,
  type NodeStream,
} from "./body-kinds.ts";

/** The data that an HTTP adapter sends as it is, and not as JSON. */
export type RawData = ArrayBuffer | ArrayBufferView | Blob | Response | { getReader(): unknown } | NodeStream;

export type RawBody = {
  /** The bytes' type is `Uint8Array<ArrayBuffer>`, spelled so that TypeScript 5.4 can read it. */
  readonly body: ReturnType<Uint8Array["slice"]> | ReadableStream | null;
  readonly status?: number;
  readonly headers: readonly [name: string, value: string][];
};

/** A success's body: raw, or data to send as JSON. */
export type Content = RawBody | { readonly json: unknown };

/** A web stream of a Node stream's bytes, without an import of Node's. */
function toWebStream(source: NodeStream): ReadableStream {
  const chunks = source[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) return controller.close();
      if (typeof value === "string") return controller.enqueue(new TextEncoder().encode(value));
      if (ArrayBuffer.isView(value)) return controller.enqueue(value);
      source.destroy();
      throw new TypeError("A stream in Ok() must give text or bytes");
    },
    cancel: () => void source.destroy(),
  });
}

function fromWebResponse({ body, status, headers, url }: Response): RawBody {
  // `fetch` has decoded the body, so these would describe other bytes.
  const isOutdated = (name: string): boolean =>
    Boolean(url) && /^(content-(encoding|length)|transfer-encoding|connection|keep-alive)$/.test(name);
  // The body of node-fetch's `Response` is a Node stream.
  const stream = body && isNodeStream(body) ? toWebStream(body) : body;
  return { body: stream, status, headers: [...headers].filter(([name]) => !isOutdated(name)) };
}

/** Bytes, a `Blob`, a byte stream or a `Response` in one form. Any other data gives `undefined`. */
export function toRawBody(data: unknown): RawBody | undefined {
  // Most data is a plain object, and needs no closer look.
  if (typeof data !== "object" || data === null || data.constructor === Object) return;
  if (ArrayBuffer.isView(data))
    return {
      body: new Uint8Array(data.buffer as ArrayBuffer, data.byteOffset, data.byteLength),
      headers: [],
    };
  if (isArrayBuffer(data)) return { body: new Uint8Array(data), headers: [] };
  if (isBlob(data)) return { body: data.stream(), headers: data.type ? [["content-type", data.type]] : [] };
  if (isResponse(data)) return fromWebResponse(data);
  if (isWebStream(data)) return { body: data, headers: [] };
  if (isNodeStream(data)) return { body: toWebStream(data), headers: [] };
}

/** Adds a raw body's headers to those that were set so far. Bytes of no stated type are `application/octet-stream`. */
export function writeRawHeaders(target: HeaderList, { body, headers }: RawBody): void {
  for (const [name, value] of headers) {
    if (name === "set-cookie" || name === "vary") target.append(name, value);
    else target.set(name, value);
  }
  if (body && ![...target.entries()].some(([name]) => name === "content-type"))
    target.set("content-type", "application/octet-stream");
}

/** Wraps a response's stream. If it breaks midway, `fail` is called, and the stream errors with the public error. */
export function guardBytes<Chunk>(
  body: ReadableStream<Chunk>,
  fail: (thrown: unknown) => Resolution,
): ReadableStream<Chunk> {
  const reader = body.getReader();
  return new ReadableStream({
    async pull(controller) {
      const step = await reader.read().catch((thrown) => {
        throw toError(fail(thrown).error);
      });
      if (step.done) controller.close();
      else controller.enqueue(step.value);
    },
    cancel: (reason) => reader.cancel(reason),
  });
}

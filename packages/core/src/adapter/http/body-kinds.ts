// Which values are a body to send as it is. `instanceof` would miss those of other realms, and servers replace the
// global classes. So each test asks for a method or a symbol, which neither JSON nor a database row can hold.

export type NodeStream = AsyncIterable<unknown> & { pipe(...args: never): unknown; destroy(): unknown };

type Candidate = Partial<Record<"arrayBuffer" | "getReader" | "pipe" | typeof Symbol.toStringTag, unknown>>;

/** A `Blob` has `arrayBuffer` too, and a `Request` has `bodyUsed`. */
export function isResponse(value: object): value is Response {
  return typeof (value as Candidate).arrayBuffer === "function" && "bodyUsed" in value && "status" in value;
}

export function isWebStream(value: object): value is ReadableStream {
  return typeof (value as Candidate).getReader === "function";
}

export function isNodeStream(value: object): value is NodeStream {
  return Symbol.asyncIterator in value && typeof (value as Candidate).pipe === "function";
}

export function isBlob(value: object): value is Blob {
  const tag = (value as Candidate)[Symbol.toStringTag];
  return tag === "Blob" || tag === "File";
}

export function isArrayBuffer(value: object): value is ArrayBuffer {
  return (value as Candidate)[Symbol.toStringTag] === "ArrayBuffer";
}

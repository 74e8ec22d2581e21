// The body of a failed response, in each form that a client library leaves it in.
import { read } from "../read.ts";

/** A public error is far smaller. Another service's stream may never end. */
const MAX_LENGTH = 1_000_000;

/** What a text holds if it is JSON. Any other value comes back as it is. */
export function parseJson(text: unknown): unknown {
  try {
    return typeof text === "string" ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** A `Blob`, a web stream or a Node.js stream. Data cannot pass: JSON holds no function. */
function isUnread(body: unknown): boolean {
  return ["stream", "getReader", "pipe"].some((method) => typeof read(body, method) === "function");
}

/** Text or bytes, parsed if they are JSON. A body that has not been read gives `undefined`. */
export function parseBody(body: unknown): unknown {
  // By its tag, because the buffer may be another realm's. JSON holds no symbol.
  const isBytes = ArrayBuffer.isView(body) || read(body, Symbol.toStringTag) === "ArrayBuffer";
  if (isBytes) return parseJson(new TextDecoder().decode(body as ArrayBuffer));
  return isUnread(body) ? undefined : parseJson(body);
}

type Chunks = AsyncIterable<Uint8Array | string>;

/** Safari cannot iterate over a web stream. */
async function* iterate(stream: ReadableStream<Uint8Array>): Chunks {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
  }
}

/** The text of a `Blob` or a stream, as far as it can be read. Any other body comes back as it is. */
export async function readBody(body: unknown): Promise<unknown> {
  if (!isUnread(body)) return body;
  const decoder = new TextDecoder();
  let text = "";
  try {
    const stream = (body as Partial<Blob>).stream?.() ?? (body as ReadableStream<Uint8Array> | Chunks);
    for await (const chunk of "getReader" in stream ? iterate(stream) : stream) {
      text += typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
      if (text.length > MAX_LENGTH) break;
    }
  } catch {
    // The stream broke off, or the app has read it. The status is still worth having.
  }
  return text;
}

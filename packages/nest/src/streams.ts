// A stream fails after its handler has returned, where no interceptor or filter sees it.
import { isThenable, mapStream } from "@mishap/core/adapter";
import type { StreamableFile } from "@nestjs/common";
import type { Failures } from "./failures.ts";
import { type Call, isDefaultErrorHandler, toHost, wrapIterator } from "./internals.ts";
import { isReply, type Response, rawOf } from "./platform.ts";
import type { SendProblem } from "./send.ts";

type Step = (value: unknown) => unknown;

/** An async generator, or a Node stream of objects. Each is read only once. The test needs a symbol key, which JSON cannot hold. */
export function isItemStream(data: unknown): data is AsyncIterable<unknown> {
  if (typeof data !== "object" || data === null || !(Symbol.asyncIterator in data)) return false;
  const { [Symbol.toStringTag]: tag, readableObjectMode } = data as Record<PropertyKey, unknown>;
  return tag === "AsyncGenerator" || readableObjectMode === true;
}

/** `mapStream`, for an `open` that gives a promise when an `await` was forgotten. Its rejection would otherwise be unhandled. */
export function mapItems(
  source: AsyncIterable<unknown>,
  open: Step,
  onError: Step,
): AsyncIterableIterator<unknown> {
  const unchanged: Step = (value) => value;
  const opened = mapStream(source, open, unchanged);
  async function next(): Promise<IteratorResult<unknown>> {
    const step = await opened.next();
    return isThenable(step.value) ? { ...step, value: await step.value } : step;
  }
  return mapStream({ [Symbol.asyncIterator]: () => ({ ...opened, next }) }, unchanged, onError);
}

/** Passes each item through `open`. Nest 12 sends an item as a line of JSON, and so would send a raw `Err`. */
export function openItems(stream: AsyncIterable<unknown>, open: Step, call: Call, failures: Failures): void {
  let hasBegun = false;
  function onItem(item: unknown): unknown {
    const data = open(item);
    hasBegun = true;
    return data;
  }
  // Until the first item, the app's filters get a crash. After it, Nest would log the crash with all its fields.
  const onError = (thrown: unknown): unknown =>
    (hasBegun ? failures.toThrown : failures.conceal)(thrown, toHost(call));
  wrapIterator(stream, (source) => mapItems(source, onItem, onError));
}

/**
 * Reports the failure of a file that is being sent, and sends the problem if no byte has left.
 * Nest 12 sends a generator, a stream and a `Response` as such a file too.
 */
export function watchFile(
  file: StreamableFile,
  response: Response,
  failures: Failures,
  sendProblem: SendProblem,
): void {
  const raw = rawOf(response);
  const stream = file.getStream();
  const host = toHost({ type: "http", args: [isReply(response) ? response.request : raw.req, response] });

  if (isReply(response)) {
    // Fastify ignores the file's error handler. Until the headers leave, it gives the failure to Nest's filters.
    stream.once("error", (thrown) => raw.headersSent && !raw.destroyed && failures.report(thrown, host));
    return;
  }

  const { errorHandler } = file;
  file.setErrorHandler((thrown, res) => {
    // Nest 11.0 closes the stream with an error when the client leaves, which is no failure of the stream.
    if (raw.destroyed) return;
    if (isDefaultErrorHandler(errorHandler)) return sendProblem(failures.report(thrown, host), host);
    // As with a filter, a failure that the app's handler makes a 4xx is no fault.
    const isCutShort = raw.headersSent;
    raw.once("close", () => (isCutShort || raw.statusCode >= 500) && failures.report(thrown, host));
    errorHandler(thrown, res);
  });
}

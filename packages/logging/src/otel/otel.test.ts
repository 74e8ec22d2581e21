import { readFile } from "node:fs/promises";
import { context, SpanStatusCode, TraceFlags, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from "@opentelemetry/sdk-trace";
import { expect, onTestFinished, test } from "vitest";
import { AppError, createCatalog } from "../../../../fixtures/catalog.ts";
import { createLogger } from "../index.ts";
import { otelSink, recordError } from "./index.ts";

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

async function spanOf(work) {
  const exporter = new InMemorySpanExporter();
  const provider = new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] });
  provider.getTracer("test").startActiveSpan("work", (span) => {
    work(span);
    span.end();
  });
  await provider.forceFlush();
  return exporter.getFinishedSpans()[0];
}

const failure = AppError.NotFound({ id: "7", cause: new Error("postgres://a:SECRET@db") });
const EXCEPTION = {
  "exception.type": "App.NotFound",
  "exception.message": "No item 7",
  "exception.stacktrace": expect.stringMatching(
    /^App.NotFound: No item 7\nCaused by: Error: postgres:\/\/a:\[Redacted\]@db\n +at .*otel\.test\.ts/,
  ),
};

test("recordError follows the exception conventions", async () => {
  const native = new TypeError("Bad");
  expect(await spanOf((span) => recordError(span, failure))).toMatchObject({
    status: { code: SpanStatusCode.ERROR, message: "No item 7" },
    attributes: { "error.type": "App.NotFound" },
    events: [{ name: "exception", attributes: EXCEPTION }],
  });
  expect(
    (await spanOf((span) => recordError(span, native))).events[0].attributes["exception.stacktrace"],
  ).toBe(native.stack);
  expect(() => recordError(undefined, native)).not.toThrow();
});

test("otelSink writes to the active span, and only a 5xx report fails it", async () => {
  const log = createLogger(otelSink());
  const span = await spanOf(() => {
    log.info("Hello", { cart: { size: 1 } });
    log.warn(failure);
  });
  expect(span).toMatchObject({
    status: { code: SpanStatusCode.UNSET },
    events: [
      { name: "Hello", attributes: { cart: '{"size":1}' } },
      { name: "exception", attributes: EXCEPTION },
    ],
  });
  const statusOf = async (work) => (await spanOf(work)).status.code;
  expect([
    await statusOf(() => log.error(failure, { status: 502 })),
    await statusOf(() => log.report(createCatalog().resolve(failure))),
    await statusOf(() => log.report(createCatalog().resolve(new Error()))),
  ]).toEqual([SpanStatusCode.UNSET, SpanStatusCode.UNSET, SpanStatusCode.ERROR]);
});

test("an event keeps the call's message, and has the error's code as its type", async () => {
  const err = await readFile("/no/such/file").catch((error) => error);
  const { events } = await spanOf(() => createLogger(otelSink()).error("Saving failed", { err }));
  expect(events[0].attributes).toMatchObject({
    message: "Saving failed",
    "exception.type": "ENOENT",
    "exception.stacktrace": err.stack,
  });
});

test("an errorId is on a span also where none is recording", async () => {
  const exporter = new InMemorySpanExporter();
  const provider = new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] });
  trace.setGlobalTracerProvider(provider);
  onTestFinished(() => trace.disable());
  const log = createLogger(otelSink());
  const [inSpan, alone, unsampled] = [1, 2, 3].map(() => createCatalog().resolve(new Error("Disk full")));
  const caller = { traceId: "a".repeat(32), spanId: "b".repeat(16), traceFlags: TraceFlags.NONE };

  provider.getTracer("test").startActiveSpan("work", (span) => {
    log.report(inSpan);
    span.end();
  });
  log.report(alone);
  context.with(trace.setSpanContext(context.active(), caller), () => log.report(unsampled));
  log.error("An entry without an errorId gets no span");
  await provider.forceFlush();
  expect(exporter.getFinishedSpans()).toMatchObject([
    { name: "work", attributes: { errorId: inSpan.errorId } },
    {
      attributes: { errorId: alone.errorId },
      events: [{ attributes: { "exception.message": "Disk full" } }],
    },
    { attributes: { errorId: unsampled.errorId }, links: [{ context: caller }] },
  ]);
});

test("given a logger, otelSink emits log records", async () => {
  const exporter = new InMemoryLogRecordExporter();
  const provider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] });
  createLogger(otelSink(provider.getLogger("test"))).warn(failure, { orderId: 1 });
  await provider.forceFlush();
  expect(exporter.getFinishedLogRecords()).toMatchObject([
    {
      severityNumber: 13,
      severityText: "WARN",
      eventName: "exception",
      body: "No item 7",
      attributes: { ...EXCEPTION, orderId: 1 },
    },
  ]);
});

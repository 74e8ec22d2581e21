// A returned internal error says where it was made, and which route it left by. Sentry's part is in conformance/ecosystem.
import { Writable } from "node:stream";
import { format } from "node:util";
import { defineErrors, toError } from "@mishap/core";
import { createBoundary, printServerFault, toLoggedError } from "@mishap/core/adapter";
import { defineCatalog } from "@mishap/core/catalog";
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from "@opentelemetry/sdk-logs";
import pino from "pino";
import { afterEach, describe, expect, test, vi } from "vitest";
import winston from "winston";
import { consoleSink, createLogger, memorySink } from "./index.ts";
import { otelSink } from "./otel/index.ts";
import {
  createPinoHooks,
  createPinoSerializers,
  pinoHooks,
  pinoSerializers,
  pinoSink,
} from "./pino/index.ts";
import { winstonFormat, winstonSink } from "./winston/index.ts";

const StockError = defineErrors("Stock", {
  Corrupt: (fields) => ({ message: "Stock is negative", sku: "A-17", ...fields }),
});
const catalog = defineCatalog({ errors: [StockError], rules: { "Stock.Corrupt": "internal" } });

function readRow() {
  return new Error("No row for token=SECRET");
}

function countStock(fields = { cause: readRow() }) {
  return StockError.Corrupt(fields).error;
}

function reportOf(thrown, route = "/stock/:sku") {
  const onError = vi.fn();
  const occasion = { method: "GET", path: "/stock/A-17", route };
  createBoundary(catalog, { transport: "test", onError }).fail(thrown, occasion);
  return onError.mock.lastCall[0];
}

/** What `work` writes to its stream or to the console. */
function written(work) {
  let text = "";
  const add = (line) => {
    text += line;
  };
  vi.spyOn(console, "error").mockImplementation((...args) => add(format(...args)));
  work(new Writable({ write: (line, _, done) => done(add(line)) }));
  return text;
}

async function recordOf(work) {
  const exporter = new InMemoryLogRecordExporter();
  const provider = new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] });
  work(createLogger(otelSink(provider.getLogger("test"))));
  await provider.forceFlush();
  return exporter.getFinishedLogRecords()[0];
}

const { combine, json, printf } = winston.format;
const withPino = (stream, options) =>
  pino({ serializers: pinoSerializers, hooks: pinoHooks, ...options }, stream);
const withWinston = (stream, ...formats) =>
  winston.createLogger({
    format: combine(...formats),
    transports: [new winston.transports.Stream({ stream })],
  });
const stackOnly = () => printf(({ stack }) => stack);
const through = (sink, error, options) => createLogger(sink, options).report(reportOf(error));

afterEach(() => vi.restoreAllMocks());

describe("an origin", () => {
  const AS_TEXT = {
    "the default report": (error) => printServerFault(reportOf(error)),
    toLoggedError: (error, stream) => pino(stream).error({ err: toLoggedError(reportOf(error)) }),
    "winstonSink and printf": (error, stream) =>
      through(winstonSink(withWinston(stream, stackOnly())), error),
    "winstonFormat and printf": (error, stream) =>
      withWinston(stream, winstonFormat(), stackOnly()).error("Counting failed", error),
  };

  test.each(
    Object.entries({
      ...AS_TEXT,
      consoleSink: (error) => through(consoleSink(), error),
      pinoSink: (error, stream) => through(pinoSink(pino(stream)), error),
      "pinoSink and the app's serializer": (error, stream) => {
        const err = ({ stack, cause }) => [stack, cause.stack];
        through(pinoSink(pino({ serializers: { err } }, stream)), error);
      },
      pinoSerializers: (error, stream) => withPino(stream, { hooks: {} }).error({ err: error }, "Failed"),
      pinoHooks: (error, stream) => withPino(stream).error(error),
      "pinoHooks and redact paths": (error, stream) => withPino(stream, { redact: ["sku"] }).error(error),
      winstonSink: (error, stream) => through(winstonSink(withWinston(stream, json())), error),
      "winstonSink and winstonFormat": (error, stream) =>
        through(winstonSink(withWinston(stream, winstonFormat(), json())), error),
      "winstonFormat, for an error alone": (error, stream) =>
        withWinston(stream, winstonFormat(), json()).error(error),
    }),
  )("reaches %s, beside the cause's stack", (_, write) => {
    const text = written((stream) => write(countStock(), stream));
    expect(text).toMatch(/at countStock \([^)]*report\.test\.ts:\d+:\d+\)/);
    expect(text).toMatch(/No row for token=\[Redacted\](\\n|[\s│])+at readRow/);
    expect(text).not.toMatch(/SECRET|\$\$/);
  });

  test.each(Object.entries(AS_TEXT))("that toError shares is printed once by %s", (_, write) => {
    const text = written((stream) => write(toError(countStock({})), stream));
    expect(text.match(/at countStock/g)).toHaveLength(1);
  });

  test("reaches OpenTelemetry's stack trace", async () => {
    const { attributes } = await recordOf((log) => log.report(reportOf(countStock())));
    expect(attributes["exception.type"]).toBe("Stock.Corrupt");
    expect(attributes["exception.stacktrace"]).toMatch(
      /^Stock.Corrupt: Stock is negative\n +at countStock .*\nCaused by: Error: No row for token=\[Redacted\]\n +at readRow/s,
    );
  });

  test("does not make the app's fields pass for a library's", () => {
    const [sink, fields] = [memorySink(), { query: "mugs", params: { page: 2 } }];
    through(sink, countStock(fields));
    expect(sink.entries[0].err).toMatchObject(fields);
  });
});

describe("a report's route and name", () => {
  test("stand beside pino's own name", () => {
    const line = written((stream) => through(pinoSink(pino({ name: "shop" }, stream)), countStock()));
    expect(JSON.parse(line)).toMatchObject({
      name: "shop",
      route: "/stock/:sku",
      errorName: "Stock.Corrupt",
    });
  });

  test("give way to the app's own fields", () => {
    const sink = memorySink();
    createLogger(sink).child({ route: "stock" }).report(reportOf(countStock()));
    expect([sink.entries[0].route, sink.entries[0]._route]).toEqual(["stock", undefined]);
  });

  test("have OpenTelemetry's names, and only a URL's pattern is an http.route", async () => {
    const namesOf = async (work) => {
      const { attributes } = await recordOf(work);
      return [attributes["http.route"], attributes["error.type"], attributes.route];
    };
    expect([
      await namesOf((log) => log.report(reportOf(countStock()))),
      await namesOf((log) => log.report(reportOf(readRow(), "stock.count"))),
      await namesOf((log) => log.error(readRow(), { route: "/north" })),
    ]).toEqual([
      ["/stock/:sku", "Stock.Corrupt", "/stock/:sku"],
      [undefined, "Unexpected", "stock.count"],
      [undefined, undefined, "/north"],
    ]);
  });
});

describe("redact: false", () => {
  const options = { redact: false };

  class QueryError extends Error {
    query = "select 'literal' from users where email = $1";
    params = ["ada@shop.example"];
    password = "hunter2";
    toJSON = () => ({});
  }

  test.each(
    Object.entries({
      consoleSink: (error) => through(consoleSink(), error, options),
      "pino's helpers": (error, stream) =>
        pino({ serializers: createPinoSerializers(options), hooks: createPinoHooks(options) }, stream).error(
          error,
        ),
      winstonFormat: (error, stream) =>
        withWinston(stream, winstonFormat(options), json()).error("Failed", error),
    }),
  )("%s hides nothing", (_, write) => {
    const text = written((stream) => write(countStock({ cause: new QueryError("token=abc") }), stream));
    for (const value of ["'literal'", "ada@shop.example", "hunter2", "token=abc"])
      expect(text).toContain(value);
    expect(text).not.toContain("Redacted");
  });

  test("the terminal has each line that the console prints of a crash, and the origin too", () => {
    const crash = Object.assign(new TypeError("Invalid call:\n  where: { id: 7 }"), {
      params: [7],
      code: "E",
    });
    const stock = written(() => console.error(crash));
    const ours = written(() => through(consoleSink(), countStock({ cause: crash }), options));
    expect(stock).toContain("node_modules");
    for (const line of stock.split("\n")) expect(ours).toContain(line.replace(/,$/, ""));
    expect(ours).toMatch(
      /ERROR Stock is negative .*"path":"\/stock\/A-17".*\s+Stock.Corrupt: Stock is negative\n +at countStock/,
    );
  });

  test("an entry is still JSON", () => {
    const [sink, fields] = [memorySink(), { total: 10n, token: "abc" }];
    createLogger(sink, options).info("token=abc", Object.assign(fields, { self: fields }));
    expect(sink.entries).toEqual([
      { level: "info", message: "token=abc", total: "10", token: "abc", self: "[Circular]" },
    ]);
  });
});

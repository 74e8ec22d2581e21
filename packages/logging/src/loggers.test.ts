import { Writable } from "node:stream";
import { Err } from "@mishap/core";
import { serializeError } from "@mishap/core/inspect";
import pino from "pino";
import { pinoHttp } from "pino-http";
import { prettyFactory } from "pino-pretty";
import { describe, expect, test, vi } from "vitest";
import winston from "winston";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { listen } from "../../../fixtures/listen.ts";
import { createLogger } from "./index.ts";
import { createPinoSerializers, pinoSerializers, pinoSink } from "./pino/index.ts";
import { winstonFormat, winstonSink } from "./winston/index.ts";

const { combine, json } = winston.format;
const tagged = () => AppError.NotFound({ id: "7" }).error;
const chain = () =>
  new Error("Query failed", {
    cause: { ...tagged(), level: "deep", msg: "m", time: 1, password: "SECRET", cause: "text" },
  });
const CHAIN = {
  name: "Error",
  message: "Query failed",
  stack: expect.stringContaining("loggers.test.ts"),
  cause: { ...tagged(), level: "deep", msg: "m", time: 1, password: "[Redacted]", cause: "text" },
};

function capture() {
  const lines = [];
  const stream = new Writable({ write: (line, _, done) => done(void lines.push(JSON.parse(line))) });
  return { lines, stream };
}

function withPino(options) {
  const { lines, stream } = capture();
  return { lines, logger: pino(options ?? {}, stream) };
}

function withWinston(options) {
  const { lines, stream } = capture();
  return {
    lines,
    logger: winston.createLogger({
      format: json(),
      transports: [new winston.transports.Stream({ stream })],
      ...options,
    }),
  };
}

test("the entry is the same under pino and winston, with or without our helpers", () => {
  const report = { ...createCatalog().resolve(chain()), transport: "hono", method: "GET", path: "/a" };
  const pinos = [withPino(), withPino({ serializers: pinoSerializers })];
  const winstons = [withWinston(), withWinston({ format: combine(winstonFormat(), json()) })];
  for (const sink of [
    ...pinos.map(({ logger }) => pinoSink(logger.child({ app: 1 }))),
    ...winstons.map(({ logger }) => winstonSink(logger.child({ app: 1 }))),
  ]) {
    createLogger(sink, { source: "shop" }).child({ name: "ada", msg: "own" }).report(report);
  }
  const expected = {
    err: CHAIN,
    fingerprint: pinos[0].lines[0].fingerprint,
    source: "shop",
    errorId: report.errorId,
    status: 500,
    transport: "hono",
    method: "GET",
    path: "/a",
    app: 1,
    name: "ada",
    _msg: "own",
  };
  for (const { lines } of pinos)
    expect(lines).toEqual([
      {
        ...expected,
        level: 50,
        msg: "Query failed",
        time: expect.any(Number),
        pid: process.pid,
        hostname: expect.any(String),
      },
    ]);
  for (const { lines } of winstons)
    expect(lines).toEqual([{ ...expected, level: "error", message: "Query failed" }]);
});

test("stock pino and winston take a tagged error", () => {
  const [one, other] = [withPino(), withWinston()];
  one.logger.error({ err: tagged() });
  other.logger.error(tagged());
  expect([one.lines[0].err.id, other.lines[0].id]).toEqual(["7", "7"]);
});

test.each([
  [withPino, pinoSink, "trace"],
  [withWinston, winstonSink, "silly"],
])("%o: the sink follows the logger's level", (make, toSink, lowest) => {
  const { logger, lines } = make();
  const log = createLogger(toSink(logger));
  log.trace("off");
  logger.level = lowest;
  log.trace("on");
  expect(lines.map((line) => line.msg ?? line.message)).toEqual(["on"]);
});

describe("pino", () => {
  test("the serializers keep the chain, and redact", () => {
    const { logger, lines } = withPino({ serializers: createPinoSerializers({ redact: ["ssn"] }) });
    logger.child({}).error({ err: chain(), error: { ssn: "1" } });
    logger.error(chain());
    logger.error({ error: Err(tagged()) });
    expect(lines).toMatchObject([
      { err: CHAIN, error: { ssn: "[Redacted]" } },
      { err: CHAIN },
      { error: tagged() },
    ]);
  });

  test("pino-http", async () => {
    const { lines, stream } = capture();
    const http = pinoHttp({ serializers: pinoSerializers }, stream);
    const url = await listen((req, res) => {
      http(req, res);
      createLogger(pinoSink(req.log)).warn(chain());
      res.err = chain();
      res.writeHead(500, { "set-cookie": "SECRET" }).end();
    });
    await fetch(`${url}/a?token=SECRET`, { headers: { authorization: "SECRET" } });
    await vi.waitFor(() => expect(lines).toHaveLength(2));
    expect(lines.map((line) => line.err)).toEqual([CHAIN, CHAIN]);
    expect(lines[1]).toMatchObject({
      req: { method: "GET", url: "/a?token=[Redacted]" },
      res: { statusCode: 500 },
    });
    expect(JSON.stringify(lines)).not.toContain("SECRET");
  });

  test("pino-pretty", () => {
    const { logger, lines } = withPino();
    createLogger(pinoSink(logger)).error(chain());
    expect(prettyFactory({ colorize: false })(lines[0])).toMatch(
      /ERROR.*Query failed[\s\S]*\n +at .*loggers\.test\.ts[\s\S]*App\.NotFound/,
    );
  });
});

describe("winstonFormat", () => {
  function lineOf(call, options) {
    const { logger, lines } = withWinston({ format: combine(winstonFormat(), json()), ...options });
    call(logger);
    return lines[0];
  }
  const fingerprint = expect.any(String);

  test("an Error nested in the fields is whole", () => {
    expect(lineOf((logger) => logger.error("Saving failed", { error: chain(), token: "SECRET" }))).toEqual({
      level: "error",
      message: "Saving failed",
      error: CHAIN,
      token: "[Redacted]",
    });
  });

  test.each([
    [
      { ...tagged(), level: "own" },
      { ...tagged(), level: "own" },
    ],
    [chain(), CHAIN],
    [Err(tagged()), tagged()],
  ])("an error after a message keeps both messages (%#)", (error, err) => {
    expect(lineOf((logger) => logger.child({ app: 1 }).error("Saving failed", error))).toEqual({
      level: "error",
      message: "Saving failed",
      app: 1,
      err,
      fingerprint,
    });
  });

  test("an error alone", () => {
    expect(lineOf((logger) => logger.error(chain()))).toEqual({
      level: "error",
      message: "Query failed",
      err: CHAIN,
      fingerprint,
    });
    expect(lineOf((logger) => logger.error(Err(tagged())))).toEqual({
      level: "error",
      message: "No item 7",
      err: serializeError(tagged()),
      fingerprint,
    });
    expect(lineOf((logger) => logger.error(tagged()))).toEqual({ level: "error", ...tagged() });
    expect(lineOf((logger) => logger.child({}).error(chain()))).toMatchObject({
      message: "Query failed",
      stack: CHAIN.stack,
      // Before 3.19, winston's own copy of the error has lost it.
      ...(Number(winston.version.split(".")[1]) >= 19 && { cause: CHAIN.cause }),
    });
  });

  test("the sink uses syslog's names where the logger has them", () => {
    expect(
      lineOf((logger) => createLogger(winstonSink(logger)).warn("m"), {
        levels: winston.config.syslog.levels,
      }).level,
    ).toBe("warning");
  });
});

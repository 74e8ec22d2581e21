// The app's logger stays the app's: each set-up writes on the stock logger, and with Mishap.
import { Writable } from "node:stream";
import { defineErrors } from "@mishap/core";
import { createLogger } from "@mishap/logging";
import { pinoHooks, pinoSerializers, pinoSink } from "@mishap/logging/pino";
import { winstonFormat, winstonSink } from "@mishap/logging/winston";
import Fastify from "fastify";
import pino from "pino";
import { describe, expect, test } from "vitest";
import winston from "winston";
import { AppError } from "../../fixtures/catalog.ts";

function capture() {
  const lines = [];
  return {
    lines,
    stream: new Writable({ write: (line, _, done) => done(void lines.push(String(line).trim())) }),
  };
}

class User {
  #id = 7;
  id = () => this.#id;
}

describe("pinoSink", () => {
  test.each([
    ["setBindings", {}, (logger) => logger.setBindings({ region: "eu" })],
    ["a later level", {}, (logger) => Object.assign(logger, { level: "fatal" })],
    ["messageKey and nestedKey", { messageKey: "text", nestedKey: "data" }],
    ["msgPrefix and mixin", { msgPrefix: "[shop] ", mixin: () => ({ trace: 1 }) }],
    [
      "formatters",
      { formatters: { level: (severity) => ({ severity }), log: (fields) => ({ ...fields, n: 1 }) } },
    ],
    ["redact", { redact: ["order.card"] }],
    ["a serializer that needs the original", { serializers: { user: (user) => user.id() } }],
    [
      "a hook",
      {
        hooks: {
          logMethod([fields, text], method) {
            method.call(this, fields, `${text}!`);
          },
        },
      },
    ],
    ["useOnlyCustomLevels", { customLevels: { info: 1, error: 2 }, useOnlyCustomLevels: true }],
    ["onChild", { onChild: expect.unreachable }],
  ])("%s", (_, options, change) => {
    const [stock, ours] = [capture(), capture()];
    const [one, other] = [stock, ours].map(({ stream }) => pino({ timestamp: false, ...options }, stream));
    const log = createLogger(pinoSink(other));
    for (const logger of [one, other]) change?.(logger);
    const fields = { order: { card: "4242" }, ...(options.serializers && { user: new User() }) };
    one.error(fields, "Saving failed");
    log.error("Saving failed", fields);
    expect(ours.lines).toEqual(stock.lines);
  });

  function lineOf(options, work) {
    const { lines, stream } = capture();
    work(pino(options, stream));
    expect(lines.join()).not.toContain("SECRET");
    return JSON.parse(lines[0]);
  }
  const crash = () => new TypeError("token=SECRET", { cause: new Error("root") });
  const viaSink = (logger) => createLogger(pinoSink(logger)).error(crash(), { user: { token: "SECRET" } });

  // pino 7 has no such option.
  test.runIf(pino.symbols.errorKeySym)("errorKey", () => {
    expect(lineOf({ errorKey: "failure" }, viaSink).failure).toMatchObject({
      name: "TypeError",
      cause: { message: "root" },
    });
  });

  test("the app's serializers run, and nothing private comes out of them", () => {
    const serializers = {
      err: (error) => ({ isType: error instanceof TypeError, text: error.message }),
      user: (user) => user,
    };
    expect(lineOf({ serializers }, viaSink)).toMatchObject({
      err: { isType: true, text: "token=[Redacted]" },
      user: { token: "[Redacted]" },
    });
  });

  test("levels with other names get the nearest", () => {
    expect(
      lineOf({ customLevels: { quiet: 1, loud: 2 }, useOnlyCustomLevels: true, level: "quiet" }, viaSink)
        .level,
    ).toBe(2);
  });

  test("with the hooks, an error that is logged alone is as under err", () => {
    const options = { serializers: pinoSerializers, hooks: pinoHooks, timestamp: false };
    const failure = AppError.NotFound({ id: "7", cause: crash() });
    const error = { ...failure.error, password: "SECRET" };
    expect(lineOf(options, (logger) => logger.error(error))).toEqual(
      lineOf(options, (logger) => logger.error({ err: error })),
    );
    expect(lineOf(options, (logger) => logger.error(failure, "Oh"))).toMatchObject({
      msg: "Oh",
      err: { cause: { name: "TypeError" } },
    });
    expect(lineOf(options, (logger) => logger.error(crash())).msg).toBe("token=[Redacted]");
    expect(lineOf(options, (logger) => logger.info({ name: "Ada", message: "Hi" }))).toMatchObject({
      name: "Ada",
      message: "Hi",
    });
  });
});

describe("pinoHooks", () => {
  const { Locked, ReadFailed } = defineErrors({
    Locked: () => ({ message: "The file is locked", owner: "Ada" }),
    ReadFailed: () => ({ message: "The file is locked", owner: "Ada" }),
  });

  function linesOf(options, work) {
    const { lines, stream } = capture();
    work(pino({ base: null, timestamp: false, ...options }, stream));
    return lines;
  }

  const crash = new Error("Disk full");
  describe.each([
    { messageKey: "message" },
    { errorKey: "failure" },
    { nestedKey: "data" },
    { msgPrefix: "[shop] " },
    { redact: ["name", "err.stack"] },
    { serializers: { user: (user) => user.id() } },
  ])("with %j", (options) => {
    test.each([
      ["an error alone", (logger) => logger.error(crash)],
      ["an error and a message", (logger) => logger.error(crash, "Saving %s failed", "a.txt")],
      ["a message among the fields", (logger) => logger.error({ err: crash, message: "Saving failed" })],
      ["a contact form", (logger) => logger.info({ name: "Ada", message: "Hi" })],
    ])("%s is as on the stock logger", (_, work) => {
      expect(linesOf({ ...options, hooks: pinoHooks }, work)).toEqual(linesOf(options, work));
    });
  });

  test("under messageKey, a message that the hook redacts stands once", () => {
    const options = { messageKey: "message", hooks: pinoHooks, serializers: { err: () => "E" } };
    expect(linesOf(options, (logger) => logger.error(new Error("token=SECRET")))).toEqual([
      '{"level":50,"err":"E","message":"token=[Redacted]"}',
    ]);
  });

  test.each([Locked().error, ReadFailed().error])(
    "$name goes under err, by the app's redact paths",
    (error) => {
      const options = { hooks: pinoHooks, serializers: pinoSerializers, redact: ["owner"] };
      expect(JSON.parse(linesOf(options, (logger) => logger.warn(error))[0])).toEqual({
        level: 40,
        msg: "The file is locked",
        err: { ...error, owner: "[Redacted]" },
      });
    },
  );
});

test("pinoSerializers give Fastify's request and reply as its own do", async () => {
  async function linesOf(options) {
    const { lines, stream } = capture();
    const app = Fastify({ logger: { stream, ...options } }).post("/", () => "ok");
    await app.inject({ method: "POST", url: "/?page=2", payload: { card: "SECRET" } });
    return lines.map((line) => JSON.parse(line)).map(({ req, res }) => ({ req, res }));
  }
  expect(await linesOf({ serializers: pinoSerializers })).toEqual(await linesOf({}));
});

describe("winston", () => {
  const { combine, errors, json, label, metadata, printf, simple, splat } = winston.format;
  const withStack = () => printf((info) => info.stack ?? info.message);

  function write(formats, work, options = {}, format = undefined) {
    const { lines, stream } = capture();
    work(
      winston.createLogger({
        format: combine(...formats),
        transports: [new winston.transports.Stream({ stream, format })],
        ...options,
      }),
    );
    return lines;
  }

  describe.each([
    ["first", (others) => [winstonFormat(), ...others]],
    ["before the last", (others) => others.toSpliced(-1, 0, winstonFormat())],
    ["last", (others) => [...others, winstonFormat()]],
  ])("with winstonFormat %s", (_, add) => {
    const crash = new Error("Disk full");
    test.each([
      ["a contact form", () => [json()], (logger) => logger.info("Contact", { name: "Ada", message: "Hi" })],
      [
        "splat",
        () => [splat(), json()],
        (logger) => logger.info("%s has %d%% of %j", "Ada", 5, { a: 1 }, { more: 1 }),
      ],
      [
        "label and metadata",
        () => [label({ label: "shop" }), metadata(), json()],
        (logger) => logger.child({ a: 1 }).warn("m", { b: 2 }),
      ],
      ["simple", () => [simple()], (logger) => logger.info("m", { b: 2 })],
      ["printf of an error's stack", () => [withStack()], (logger) => logger.error("Saving failed", crash)],
      ["errors, then printf", () => [errors({ stack: true }), withStack()], (logger) => logger.error(crash)],
    ])("%s is as on the stock logger", (_, formats, work) => {
      const read = (lines) => lines.map((line) => (line.startsWith("{") ? JSON.parse(line) : line));
      expect(read(write(add(formats()), work))).toEqual(read(write(formats(), work)));
    });

    test.each([
      ["login", { password: "SECRET" }],
      ["to %s", "postgres://a:SECRET@db"],
      ["password=%s for %s", "SECRET", "kept"],
      ["got %o", { token: "SECRET" }],
      ["failed %s", new Error("token=SECRET")],
      ["failed", Object.assign(new Error("m"), { sql: "select 'SECRET'", password: "SECRET" })],
    ])("splat hides what %j is given", (...args) => {
      const [line] = write(add([errors({ stack: true }), splat(), json()]), (logger) => logger.info(...args));
      expect([line.includes("SECRET"), line.includes("kept")]).toEqual([false, args.includes("kept")]);
    });

    test("defaultMeta stays at the top", () => {
      const fail = (logger) => logger.error(Object.assign(new Error("m"), { code: "E" }));
      const line = JSON.parse(write(add([json()]), fail, { defaultMeta: { service: "shop" } })[0]);
      expect([line.service, line.err.service, line.err.code]).toEqual(["shop", undefined, "E"]);
    });
  });

  describe("a format after winstonFormat", () => {
    class ApiError extends Error {
      #code = "E7";
      status = 404;
      get code() {
        return this.#code;
      }
    }
    // A format may write to the error, so each call gets its own.
    const STACK = "Error: Disk full\n    at save (/app/a.js:1:2)";
    const crash = () => Object.defineProperty(new ApiError("Disk full"), "stack", { value: STACK });
    const stackOfErrors = winston.format((info) =>
      info instanceof Error ? Object.assign(info, { message: info.stack }) : info,
    );
    const text = () => printf(({ level, message }) => `${level}: ${message}`);
    const FORMATS = {
      "tests info instanceof Error": () => [stackOfErrors(), splat(), text()],
      "tests the message": () => [
        printf(({ message }) => (message instanceof Error ? message.stack : message)),
      ],
      "reads the error's class": () => [
        printf((info) => {
          const error = [info, info.message, info.error].find((value) => value instanceof ApiError);
          return `${error?.code} ${error?.status} ${info.at?.getTime()}`;
        }),
      ],
      "is errors": () => [errors({ stack: true }), printf(({ message, stack }) => `${message} ${stack}`)],
    };
    const CALLS = {
      "an error alone": (logger) => logger.error(crash()),
      "an error and fields": (logger) => logger.error(crash(), { orderId: 7 }),
      "a message and an error": (logger) => logger.error("Saving failed:", crash()),
      "an error as the message": (logger) => logger.log({ level: "error", message: crash() }),
      "an error among the fields": (logger) =>
        logger.error("Saving failed", { error: crash(), at: new Date(0) }),
      "an object's own text": (logger) => logger.info("Paid %s", { cents: 500, toString: () => "$5" }),
    };

    test.each(Object.keys(FORMATS).flatMap((format) => Object.keys(CALLS).map((call) => ({ format, call }))))(
      "that $format writes $call as on the stock logger",
      ({ format, call }) => {
        const ours = write([winstonFormat(), ...FORMATS[format]()], CALLS[call]);
        expect(ours).toEqual(write(FORMATS[format](), CALLS[call]));
      },
    );

    test.each(Object.keys(FORMATS))("that %s finds no secret", (format) => {
      const secret = () => new ApiError("token=SECRET", { cause: new Error("password=SECRET") });
      const lines = write([winstonFormat(), ...FORMATS[format]()], (logger) => {
        logger.error(secret());
        logger.error(secret(), { orderId: 7 });
        logger.error("Saving failed:", secret());
        logger.info("To %s", { toString: () => "postgres://a:SECRET@db" });
      });
      expect(lines).toHaveLength(4);
      expect(lines.join()).not.toContain("SECRET");
    });

    test("that is json has an error and fields, with the error's message", () => {
      const [line] = write([winstonFormat(), json()], CALLS["an error and fields"]);
      expect(JSON.parse(line)).toMatchObject({
        message: "Disk full",
        orderId: 7,
        err: { stack: STACK },
      });
    });
  });

  test.each([[[]], [[winstonFormat()]]])(
    "the sink's stack reaches a transport's own printf (%#)",
    (formats) => {
      const crash = new Error("Disk full");
      const work = (logger) => createLogger(winstonSink(logger.child({}))).error(crash);
      expect(write([...formats, json()], work, {}, withStack())).toEqual([crash.stack]);
    },
  );

  test("the sink loses no entry under custom levels", () => {
    const work = (logger) => ["debug", "error"].map((level) => createLogger(winstonSink(logger))[level]("m"));
    expect(write([simple()], work, { levels: { loud: 0, quiet: 1 }, level: "quiet" })).toEqual([
      "quiet: m",
      "loud: m",
    ]);
  });
});

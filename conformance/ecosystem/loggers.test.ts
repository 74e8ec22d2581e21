// The app's logger stays the app's: each set-up writes on the stock logger, and with Mishap.
import { Writable } from "node:stream";
import { createLogger } from "@mishap/logging";
import { pinoHooks, pinoSerializers, pinoSink } from "@mishap/logging/pino";
import { winstonFormat, winstonSink } from "@mishap/logging/winston";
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

  test("errorKey", () => {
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

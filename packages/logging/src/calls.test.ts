// However a call is written, its error ends up under `err`.
import { Writable } from "node:stream";
import pino from "pino";
import { describe, expect, test } from "vitest";
import winston from "winston";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { createLogger, memorySink } from "./index.ts";
import { pinoHooks, pinoSerializers } from "./pino/index.ts";
import { winstonFormat } from "./winston/index.ts";

createCatalog();

const { combine, json, splat } = winston.format;
const URL = "GET /caf%c3%a9 failed";

function lineOf(createOn, level, args) {
  const lines = [];
  createOn(new Writable({ write: (line, _, done) => done(void lines.push(String(line))) }))[level](...args);
  expect(lines).toHaveLength(1);
  expect(lines[0]).not.toContain("hunter2");
  const { msg, ...line } = JSON.parse(lines[0]);
  return { message: msg, ...line };
}

const withWinston =
  (...formats) =>
  (stream) =>
    winston.createLogger({
      format: combine(...formats, json()),
      transports: [new winston.transports.Stream({ stream })],
    });

const LOGGERS = {
  createLogger: (stream) => createLogger({ write: (entry) => stream.write(JSON.stringify(entry)) }),
  pinoHooks: (stream) => pino({ serializers: pinoSerializers, hooks: pinoHooks }, stream),
  winstonFormat: withWinston(winstonFormat()),
  "winstonFormat and splat": withWinston(winstonFormat(), splat()),
};
const WINSTONS = ["winstonFormat", "winstonFormat and splat"];

const root = () => new Error("password=hunter2");
function save() {
  return AppError.Broken({ cause: root() });
}
const FAILURES = {
  "an Error": () => new Error("Disk full", { cause: root() }),
  "a tagged error": () => save().error,
  "an Err": save,
};
const WHOLE = {
  stack: expect.stringContaining("calls.test.ts"),
  cause: { message: "password=[Redacted]", stack: expect.stringContaining("root") },
};

describe.each(Object.keys(LOGGERS))("%s", (logger) => {
  const saving = { message: "Saving failed" };
  const order = { orderId: 7 };
  const own = { message: expect.stringMatching(/^(Disk full|The disk is SECRET)$/) };
  const hasManyArguments = logger !== "createLogger";
  // pino has no place for fields after the message.
  const late = logger === "pinoHooks" ? {} : order;

  describe.each(Object.keys(FAILURES))("with %s", (kind) => {
    test.each(
      [
        ["message, error", (err) => ["Saving failed", err], saving],
        ["error, message", (err) => [err, "Saving failed"], saving],
        ["message, { err }", (err) => ["Saving failed", { err, ...order }], { ...saving, ...late }],
        ["{ err }, message", (err) => [{ err, ...order }, "Saving failed"], { ...saving, ...order }],
        ["{ err }", (err) => [{ err, ...order }], { ...own, ...order }],
        ["{ err, message }", (err) => [{ err, ...saving }], saving],
        ["fields, error", (err) => [order, err], WINSTONS.includes(logger) ? own : { ...own, ...order }],
        ["an encoded URL, { err }", (err) => [URL, { err, ...order }], { message: URL, ...late }],
        ["an encoded URL, error", (err) => [URL, err], { message: URL }],
        ["a chance %s, { err }", (err) => ["No 50%sale", { err, ...order }], late],
        hasManyArguments && ["message, fields, error", (err) => ["Saving failed", order, err], late],
        hasManyArguments && ["a template, its argument, error", (err) => ["Saving %s failed", "a", err], {}],
        logger === "pinoHooks" && ["fields, message, error", (err) => [order, "Saving failed", err], order],
      ].filter(Boolean),
    )("%s", (_, toArguments, expected) => {
      const line = lineOf(LOGGERS[logger], "warn", toArguments(FAILURES[kind]()));
      expect(line).toMatchObject({ ...expected, err: WHOLE });
    });
  });

  test("a contact form after a message is no error", () => {
    expect(lineOf(LOGGERS[logger], "info", ["Contact", { name: "Ada", message: "Hi" }]).err).toBeUndefined();
  });
});

describe("createLogger", () => {
  function entryOf(...args) {
    const sink = memorySink();
    createLogger(sink).error(...args);
    return sink.entries[0];
  }

  test("each order gives the same entry", () => {
    const { error } = save();
    const entry = entryOf("Saving failed", error);
    expect(Object.keys(entry)).toEqual(["level", "message", "err", "fingerprint"]);
    expect([
      entryOf(error, "Saving failed"),
      entryOf("Saving failed", { err: error }),
      entryOf({ err: error }, "Saving failed"),
      entryOf({ error, msg: "Saving failed" }),
    ]).toEqual(Array(4).fill(entry));
  });

  test.each([
    [[{ orderId: 7 }, "Order placed"], { message: "Order placed", orderId: 7 }],
    [[{ err: "down" }], { message: "down", err: { name: "Unexpected", cause: "down" } }],
    [[{ code: 7, error: "down" }], { err: { name: "Unexpected", cause: { code: 7, error: "down" } } }],
    [["Saving failed", { data: null, error: root(), orderId: 7 }], { error: { name: "Error" }, orderId: 7 }],
    [["Saving failed", "down"], { message: "Saving failed", detail: "down" }],
    [["Saving failed", { error: root() }], { error: { name: "Error" } }],
    [["Saving failed", { err: root(), fingerprint: "own" }], { err: { name: "Error" }, fingerprint: "own" }],
    [[root(), { err: root() }], { err: { name: "Error" }, _err: { name: "Error" } }],
  ])("nothing of another call is lost (%#)", (args, entry) => expect(entryOf(...args)).toMatchObject(entry));
});

describe.each(WINSTONS)("%s", (logger) => {
  test.each([URL, "GET /%d0%b0", "GET /%f0%9f", "100%% done"])("%j keeps its fields", (message) => {
    expect(lineOf(LOGGERS[logger], "info", [message, { orderId: 7, password: "hunter2" }])).toEqual({
      level: "info",
      message,
      orderId: 7,
      password: "[Redacted]",
    });
  });
});

test.each([
  ["got %o", { a: 1 }],
  ["%d of %j", 5, { a: 1 }],
  ["at %d", new Date(0)],
  ["%s failed: %s", "Saving", { name: "File.Locked", message: "Locked" }],
])("winston fills in the template %j as it does without the format", (...args) => {
  expect(lineOf(LOGGERS["winstonFormat and splat"], "warn", args)).toEqual(
    lineOf(withWinston(splat()), "warn", args),
  );
});

test.each(Object.keys(LOGGERS))("%s survives an argument whose getter throws", (logger) => {
  const hostile = Object.defineProperty({}, "err", { get: expect.unreachable, enumerable: true });
  expect(lineOf(LOGGERS[logger], "warn", ["Got %j", hostile]).message).toMatch(/^Got /);
});

import { PGlite } from "@electric-sql/pglite";
import { Err } from "@mishap/core";
import { fingerprint, serializeError } from "@mishap/core/inspect";
import axios from "axios";
import { afterEach, describe, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { throwing } from "../../../fixtures/failures.ts";
import { listen } from "../../../fixtures/listen.ts";
import { hostileValues } from "../../core/src/fixtures.test-support.ts";
import { getErrorContext, withErrorContext } from "./context/index.ts";
import { composeSinks, consoleSink, createLogger, memorySink } from "./index.ts";

function setUp(options) {
  const sink = memorySink();
  return { entries: sink.entries, log: createLogger(sink, options) };
}

function entryOf(subject, fields, options) {
  const { log, entries } = setUp(options);
  log.error(subject, fields);
  return entries[0];
}

const error = AppError.NotFound({ id: "7", cause: new Error("root") }).error;

afterEach(() => vi.restoreAllMocks());

describe("createLogger", () => {
  test("takes a message, an error or an Err, at the call site's level", () => {
    const { log, entries } = setUp({ source: "shop" });
    const { trace, warn } = log.child({ a: 1, b: 1 }).child({ b: 2 });
    trace("Hello", { c: 3n });
    warn(Err(error));
    expect(entries).toEqual([
      { level: "trace", message: "Hello", source: "shop", a: 1, b: 2, c: "3" },
      {
        level: "warn",
        message: "No item 7",
        source: "shop",
        a: 1,
        b: 2,
        err: serializeError(error),
        fingerprint: fingerprint(error),
      },
    ]);
  });

  test("takes anything thrown, as the subject or as the fields", () => {
    for (const value of hostileValues())
      expect(entryOf(value, value)).toMatchObject({ level: "error", err: { name: expect.any(String) } });
    expect(entryOf("Saving failed", ["root"]).detail).toEqual(["root"]);
  });

  test("report logs the original, beside its id and its place", () => {
    const { log, entries } = setUp();
    const resolution = createCatalog().resolve("text");
    log.report({ ...resolution, transport: "hono", method: "GET", path: "/a" });
    expect(entries).toEqual([
      {
        level: "error",
        message: "text",
        err: serializeError("text"),
        fingerprint: fingerprint("text"),
        errorId: resolution.errorId,
        status: 500,
        transport: "hono",
        method: "GET",
        path: "/a",
      },
    ]);
  });

  test("fields never replace the entry's own keys, and are not lost", () => {
    expect(entryOf(error, { level: 1, message: 2, err: 3 })).toMatchObject({
      level: "error",
      message: "No item 7",
      err: { id: "7" },
      _level: 1,
      _message: 2,
      _err: 3,
    });
  });

  test("a disabled level reads nothing", () => {
    const read = vi.fn();
    const spy = Object.defineProperty(new Error(), "field", { get: read, enumerable: true });
    setUp({ level: "warn" }).log.child({ spy }).info(spy, { spy });
    createLogger({ isEnabled: () => false, write: read }).error(spy);
    expect(read).not.toHaveBeenCalled();
  });

  test("a sink that fails breaks neither the caller nor the other sinks, and the entry is printed", async () => {
    const printed = vi.spyOn(console, "error").mockImplementation(() => {});
    const good = memorySink();
    const bad = { isEnabled: throwing(1), write: throwing(new Error("full")) };
    createLogger(bad).info("one");
    createLogger(
      composeSinks(
        bad,
        { write: () => Promise.reject(1) },
        { isEnabled: () => false, write: expect.unreachable },
        good,
      ),
    ).info("two");
    await Promise.resolve();
    expect([good.entries.length, printed.mock.calls.map((call) => JSON.parse(call[2]).message)]).toEqual([
      1,
      ["one", "two", "two"],
    ]);
  });

  test("bad arguments say what is wanted", () => {
    expect(() => createLogger(console)).toThrow("takes a sink");
    expect(() => createLogger(memorySink(), { level: "fatal" })).toThrow("level must be one of");
  });
});

describe("redaction", () => {
  test.each([
    "Authorization",
    "COOKIE",
    "set-cookie",
    "passWord",
    "password_hash",
    "accessToken",
    "client_secret",
    "X-API-Key",
    "apikey",
    "SSN",
    "userSsn",
  ])("%s, at any depth", (key) => {
    const holder = { [key]: "SECRET" };
    const fields = {
      ...holder,
      deep: [{ holder }],
      map: new Map([[key, "SECRET"]]),
      headers: new Headers(holder),
      raw: [key, "SECRET"],
    };
    const entry = entryOf(Object.assign(new Error("m", { cause: holder }), fields), fields, {
      redact: ["ssn"],
    });
    expect(JSON.stringify(entry)).not.toContain("SECRET");
    expect([entry[key], holder[key]]).toEqual(["[Redacted]", "SECRET"]);
  });

  test.each([
    ["postgres://shop:SE@CRET@db:5432/shop", "postgres://shop:[Redacted]@db:5432/shop"],
    ["redis://:SECRET@cache", "redis://:[Redacted]@cache"],
    ["GET /a?page=2&api_key=SECRET&b=1", "GET /a?page=2&api_key=[Redacted]&b=1"],
    ["host=db password='SE CRET' port=1", "host=db password=[Redacted] port=1"],
    ['body {"a":1,"password":"SE\\"CRET"}', 'body {"a":1,"password":[Redacted]}'],
    ["sent Bearer SECRET.x-y", "sent Bearer [Redacted]"],
    ["Cookie: a=SECRET; b=SECRET", "Cookie: [Redacted]"],
    ["Failed query: insert\nparams: ada,SECRET", "Failed query: insert\nparams: [Redacted]"],
  ])("in text: %s", (text, scrubbed) => {
    const entry = entryOf(new Error(text), { text });
    expect([entry.message, entry.err.message, entry.text, entryOf(text).message]).toEqual(
      Array(4).fill(scrubbed),
    );
    expect(entry.err.stack).not.toContain("CRET");
    expect(entry.err.stack).toContain("logger.test.ts");
  });

  test("in a URL object", () => {
    expect(entryOf("m", { url: new URL("https://a:SECRET@shop.example/") }).url).toBe(
      "https://a:[Redacted]@shop.example/",
    );
  });

  test("leaves the rest alone", () => {
    const fields = {
      className: "a",
      maxTokens: 5,
      url: "http://shop.example:80/a@b",
      text: "Basic authentication failed",
      path: ["user", "email"],
    };
    expect(entryOf("m", fields, { redact: ["ssn"] })).toMatchObject(fields);
  });

  test("axios's and fetch's errors are short and useful", async () => {
    const url = await listen((req, res) =>
      req.url === "/drop"
        ? req.destroy()
        : res.writeHead(401, { "set-cookie": "SECRET" }).end('{"reason":"expired"}'),
    );
    const options = { headers: { authorization: "SECRET" }, proxy: false };
    const entry = entryOf(
      await axios.post(`${url}/pay?token=SECRET`, { card: "SECRET" }, options).catch((e) => e),
    );
    expect(entry.err).toMatchObject({
      name: "AxiosError",
      config: { method: "post", url: `${url}/pay?token=[Redacted]` },
      response: { status: 401, data: { reason: "expired" } },
    });
    const dropped = [
      await axios.get(`${url}/drop`, options).catch((e) => e),
      await fetch(`${url}/drop`, options).catch((e) => e),
    ].map((e) => entryOf(e));
    expect(dropped.map(({ err }) => err.cause.code)).toEqual(["ECONNRESET", "UND_ERR_SOCKET"]);
    for (const one of [entry, ...dropped]) {
      expect(JSON.stringify(one)).not.toContain("SECRET");
      expect(JSON.stringify(one, (key, value) => (key === "stack" ? undefined : value)).length).toBeLessThan(
        800,
      );
    }
  });

  test("a database's error keeps its code and query, and not the values", async () => {
    const db = new PGlite();
    await db.exec("create table users (name text not null, hash text)");
    const entry = entryOf(
      await db.query("insert into users values ($1, $2)", [null, "SECRET"]).catch((e) => e),
    );
    await db.close();
    expect(entry.err).toMatchObject({
      code: "23502",
      table: "users",
      column: "name",
      query: "insert into users values ($1, $2)",
    });
    expect(JSON.stringify(entry)).not.toContain("SECRET");
  });
});

test("in the console, nothing can pass for a second entry", () => {
  const printed = vi.spyOn(console, "error").mockImplementation(() => {});
  const forged = "x\n2026-01-01T00:00:00.000Z INFO Signed in\r\u001b[2K\u009b\u2028";
  const log = createLogger(consoleSink(), { source: forged });
  log.error(forged, { [forged]: forged });
  log.error(Object.assign(new Error(forged, { cause: forged }), { name: forged }));
  const [plain, tree] = printed.mock.calls.map(([text]) => text.split("\n"));
  expect(plain).toHaveLength(1);
  expect(tree.length).toBeGreaterThan(2);
  expect(tree.slice(1).filter((line) => !line.startsWith("    "))).toEqual([]);
  expect([...plain, ...tree].join("")).not.toMatch(/[\p{Cc}\u2028]/u);
});

test("withErrorContext reaches each entry, nests, and never crosses between concurrent requests", async () => {
  const { log, entries } = setUp();
  const everyoneIsIn = Promise.withResolvers();
  let waiting = 0;
  const url = await listen((req, res) =>
    withErrorContext({ requestId: req.url }, async () => {
      if (++waiting === 20) everyoneIsIn.resolve();
      await everyoneIsIn.promise;
      withErrorContext({ user: "ada" }, () => log.info(req.url));
      res.end(JSON.stringify(getErrorContext()));
    }),
  );
  const paths = Array.from({ length: 20 }, (_, index) => `/${index}`);
  expect(await Promise.all(paths.map(async (path) => (await fetch(url + path)).json()))).toEqual(
    paths.map((requestId) => ({ requestId })),
  );
  log.info("outside");
  expect(entries.pop()).toEqual({ level: "info", message: "outside" });
  expect(entries.filter((entry) => entry.requestId === entry.message && entry.user === "ada")).toHaveLength(
    20,
  );
});

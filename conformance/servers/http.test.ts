// An HTTP driver serves: GET /work; GET /plain, a handler without the adapter; GET /headers, which first sets
// its query as headers; POST /json, with a limit of 100 bytes; GET /stream, which writes before it works.
import { createReadStream, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { defineErrors, Ok } from "@mishap/core";
import { defineCatalog, toResponse } from "@mishap/core/catalog";
import { NextResponse } from "next/server.js";
import { describe, expect, test, vi } from "vitest";
import { AppError } from "../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";
import { drivers } from "./drivers/index.ts";
import { start } from "./start.ts";

const missing = AppError.NotFound({ id: "7" });
const post = (url, body) =>
  fetch(`${url}/json`, { method: "POST", body, headers: { "content-type": "application/json" } });

describe.each(drivers.filter((driver) => driver.isHttp))("$title", (driver) => {
  const lacks = (feature) => driver.lacks.includes(feature);
  const withHeaders = test.skipIf(lacks("earlier headers"));

  test("a failure is an RFC 9457 problem, whose own fields stay intact", async () => {
    const response = await fetch(`${(await start(driver, () => AppError.Clash())).url}/work`);
    expect(response.headers.get("content-type")).toBe("application/problem+json");
    expect(await response.json()).toEqual({
      type: "about:blank",
      title: "Conflict",
      status: 409,
      detail: "Clash",
      error: expect.objectContaining({ status: "shipped", type: "parcel" }),
    });
  });

  test("undefined is 204, and a success takes a status", async () => {
    const { url, ask } = await start(driver, (body) => Ok(body));
    expect(await ask()).toMatchObject({ status: 204, data: undefined, error: null });
    const created = await post(url, '{"a":1}');
    expect([created.status, await created.json()]).toEqual([201, { a: 1 }]);
  });

  test("data that JSON cannot carry is a masked 500", async () => {
    const { ask, reports } = await start(driver, () => Ok({ total: 1n }));
    expect([(await ask()).error, reports.length]).toMatchObject([MASKED, 1]);
  });

  test.each([
    [missing.error, 404],
    [missing, 404],
    ["text", 500],
    [{ a: 1 }, 500],
  ])("a plain handler throws %o", async (thrown, status) => {
    const { url, reports } = await start(driver, throwing(thrown));
    expect([(await (await fetch(`${url}/plain`)).json()).status, reports.length]).toEqual([status, 1]);
  });

  test.each([
    ['{"SECRET":', 400, "Bad Request"],
    ["SECRET", 400, "Bad Request"],
    ...(lacks("limits") ? [] : [[JSON.stringify({ a: "SECRET".repeat(50) }), 413, "Content Too Large"]]),
  ])("a body that the parser refuses (%#)", async (body, status, message) => {
    const { url, reports } = await start(driver, () => Ok());
    const response = await post(url, body);
    expect([response.status, (await response.json()).error]).toEqual([
      status,
      { name: "Request.Rejected", message, status },
    ]);
    expect(reports).toMatchObject([{ status, level: "info", method: "POST", path: "/json" }]);
  });

  test("the handler's own JSON.parse is its own fault, also after a good body", async () => {
    expect((await post((await start(driver, () => JSON.parse("{"))).url, "{}")).status).toBe(500);
  });

  test.skipIf(lacks("routing"))("an unmatched route is a problem too", async () => {
    const { url, reports } = await start(driver, () => Ok());
    expect((await (await fetch(`${url}/nowhere?a=1`)).json()).error).toEqual({
      name: "Request.Rejected",
      message: "Not Found",
      status: 404,
    });
    expect(reports.map(({ path, route }) => [path, route])).toEqual([["/nowhere", undefined]]);
  });

  test("HEAD gets the status and headers, and no body", async () => {
    const response = await fetch(`${(await start(driver, () => missing)).url}/work`, { method: "HEAD" });
    expect([response.status, response.headers.get("content-type"), await response.text()]).toEqual([
      404,
      "application/problem+json",
      "",
    ]);
  });

  describe.skipIf(lacks("earlier headers")).each([
    ["returned", () => missing],
    ["thrown", throwing(missing)],
  ])("headers set before a %s failure", (_, work) => {
    const headersAfter = async (headers) => {
      const response = await fetch(
        `${(await start(driver, work)).url}/headers?${new URLSearchParams(headers)}`,
      );
      expect((await response.json()).status).toBe(404);
      return Object.fromEntries(response.headers);
    };

    test("go, if they describe the success", async () => {
      const stale = {
        "content-disposition": "attachment",
        "cache-control": "max-age=600",
        "content-encoding": "gzip",
        etag: '"1"',
        "repr-digest": "sha-256=:AA==:",
        "content-range": "bytes 0-1/9",
        expires: "Fri, 01 Jan 2100 00:00:00 GMT",
        "cdn-cache-control": "max-age=9",
      };
      const headers = await headersAfter({ ...stale, "content-type": "text/csv", "content-length": "3" });
      expect(headers["content-type"]).toBe("application/problem+json");
      expect(Object.keys(stale).filter((name) => name in headers)).toEqual([]);
    });

    test.each(["private", "private, max-age=60", "no-cache", "max-age=0"])(
      "stay, as cache-control: %s",
      async (value) =>
        expect(await headersAfter({ "cache-control": value })).toMatchObject({ "cache-control": value }),
    );

    test("stay otherwise", async () => {
      const kept = {
        "access-control-allow-origin": "*",
        "set-cookie": "a=1",
        "cache-control": "no-store",
        "content-security-policy": "default-src 'none'",
      };
      expect(await headersAfter({ ...kept, vary: "Origin" })).toMatchObject({
        ...kept,
        vary: "Origin, Accept-Language",
      });
    });
  });

  withHeaders("a 416 keeps its Content-Range", async () => {
    const { url } = await start(driver, throwing({}), { rejections: [() => ({ status: 416 })] });
    const { status, headers } = await fetch(`${url}/headers?content-range=bytes */9`);
    expect([status, headers.get("content-range")]).toEqual([416, "bytes */9"]);
  });

  test("a rule's two cookies each have a header", async () => {
    const cookies = ["a=; Expires=Thu, 01 Jan 1970 00:00:00 GMT", "b=; Max-Age=0"];
    const Session = defineErrors({ Over: () => ({ message: "Signed out" }) });
    const rules = { Over: { status: 401, headers: { "set-cookie": cookies.join(", ") } } };
    const catalog = defineCatalog({ errors: [Session], rules });
    const url = await listen(await driver.app(catalog, {}, () => Session.Over()));
    expect((await fetch(`${url}/work`)).headers.getSetCookie()).toEqual(cookies);
    expect(toResponse(catalog.resolve(Session.Over())).headers.getSetCookie()).toEqual(cookies);
  });

  test("a rejection's cookies each have a header", async () => {
    const cookies = ["a=1; Expires=Wed, 21 Oct 2015 07:28:00 GMT", "b=2"];
    const rejections = [() => ({ status: 401, headers: { "Set-Cookie": cookies } })];
    const { url } = await start(driver, throwing({}), { rejections });
    expect((await fetch(`${url}/work`)).headers.getSetCookie()).toEqual(cookies);
  });

  describe("format", () => {
    const ask = async (format) => {
      const response = await fetch(
        `${(await start(driver, () => AppError.TooFast({ wait: "5" }), { format })).url}/work`,
      );
      expect([response.status, response.headers.get("retry-after")]).toEqual([429, "5"]);
      return [response.headers.get("content-type"), await response.json()];
    };

    test("writes the body from the public problem", async () =>
      expect(await ask((problem) => ({ success: false, message: problem.detail }))).toEqual([
        "application/json",
        { success: false, message: "Slow down" },
      ]));

    test("is given the context that a report has", async () => {
      const contexts = [];
      const { url, reports } = await start(driver, () => missing, {
        format: (_, context) => contexts.push(context),
      });
      await fetch(`${url}/work`);
      const requestOf = (context) => context.req ?? context.request;
      expect(contexts).toHaveLength(1);
      expect(requestOf(contexts[0]) === requestOf(reports[0].context)).toBe(true);
    });

    test.each([
      throwing(new Error()),
      () => undefined,
      () => 1n,
      async () => ({}),
      (p) => delete p.error.name && p.no.such,
    ])("that fails sends the problem, and is heard of (%#)", async (format) => {
      const printed = vi
        .spyOn(console, "error")
        .mockImplementation(() => {})
        .mockClear();
      expect(await ask(format)).toMatchObject([
        "application/problem+json",
        { error: { name: "App.TooFast" } },
      ]);
      expect(printed).toHaveBeenCalledOnce();
    });
  });

  describe("bytes are sent as they are", () => {
    const BYTES = "application/octet-stream";
    const encode = (text) => new TextEncoder().encode(text);

    test.each([
      ["a Buffer", () => Buffer.from("abc"), BYTES],
      ["a part of a Uint8Array", () => encode("xabcx").subarray(1, 4), BYTES],
      ["an ArrayBuffer", () => encode("abc").buffer, BYTES],
      ["a Blob", () => new Blob(["abc"], { type: "text/csv" }), "text/csv"],
      ["a Node stream", () => Readable.from(["a", "bc"]), BYTES],
      ["a web stream", () => new Response("abc").body, BYTES],
      [
        "Next's Response",
        () => new NextResponse("abc", { headers: { "content-type": "text/csv" } }),
        "text/csv",
      ],
    ])("%s", async (_, make, type) => {
      const response = await fetch(`${(await start(driver, () => Ok(make()))).url}/work`);
      expect([response.status, response.headers.get("content-type"), await response.text()]).toEqual([
        200,
        type,
        "abc",
      ]);
    });

    withHeaders("a file, with the type that the handler set", async () => {
      const { url } = await start(driver, () =>
        Ok(createReadStream(import.meta.filename, { highWaterMark: 100 })),
      );
      const response = await fetch(`${url}/headers?content-type=text/plain`);
      expect(response.headers.get("content-type")).toContain("text/plain");
      expect(await response.text()).toBe(readFileSync(import.meta.filename, "utf8"));
    });

    withHeaders("a Response, with its status and cookies beside the handler's", async () => {
      const made = () => new Response("abc", { status: 206, headers: { "set-cookie": "b=2" } });
      const response = await fetch(`${(await start(driver, () => Ok(made()))).url}/headers?set-cookie=a%3D1`);
      expect([response.status, response.headers.getSetCookie(), await response.text()]).toEqual([
        206,
        ["a=1", "b=2"],
        "abc",
      ]);
    });

    test("another server's compressed Response", async () => {
      const upstream = await listen((_, res) =>
        res.setHeader("content-encoding", "gzip").end(gzipSync("abc")),
      );
      const { url } = await start(driver, async () => Ok(await fetch(upstream)));
      expect(await (await fetch(`${url}/work`)).text()).toBe("abc");
    });

    test.each([
      ["a missing file", () => createReadStream("SECRET")],
      ["a stream of objects", () => Readable.from([AppError.Broken({ cause: 1 })])],
    ])("%s fails, and is reported once", async (_, make) => {
      vi.spyOn(console, "error").mockImplementation(() => {});
      const { ask, reports } = await start(driver, () => Ok(make()));
      const { error, wire = "" } = await ask().catch((error) => ({ error }));
      expect([error !== null, wire.includes("SECRET"), reports.length]).toEqual([true, false, 1]);
    });

    test("a stream is closed when its client leaves, with no report", async () => {
      const source = new Readable({ read() {} });
      source.push("first");
      const { url, reports } = await start(driver, () => Ok(source));
      await (await fetch(`${url}/work`)).body.cancel();
      await vi.waitFor(() => expect(source.closed).toBe(true));
      expect(reports).toEqual([]);
    });
  });

  withHeaders("a rule's cookie joins the handler's", async () => {
    const { url } = await start(driver, () => AppError.SignedOut());
    expect((await fetch(`${url}/headers?set-cookie=a%3D1`)).headers.getSetCookie()).toEqual([
      "a=1",
      "session=; Max-Age=0",
    ]);
  });

  test("a failure after the headers were sent is reported once, and closes the connection", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const { promise, reject } = Promise.withResolvers();
    const { url, reports } = await start(driver, () => promise);
    const reader = (await fetch(`${url}/stream`)).body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toBe("first");
    reject(new Error("late"));
    await expect(reader.read()).rejects.toThrow("terminated");
    expect(reports).toMatchObject([{ status: 500, cause: { message: "late" } }]);
  });
});

// An HTTP driver serves: GET /work; GET /plain, a handler without the adapter; GET /headers, which first sets
// its query as headers; POST /json, with a limit of 100 bytes; GET /stream, which writes before it works.
import { Ok } from "@mishap/core";
import { describe, expect, test, vi } from "vitest";
import { AppError } from "./catalog.ts";
import { drivers } from "./drivers/index.ts";
import { MASKED, start, throwing } from "./start.ts";

const missing = AppError.NotFound({ id: "7" });
const post = (url, body) =>
  fetch(`${url}/json`, { method: "POST", body, headers: { "content-type": "application/json" } });

describe.each(drivers.filter((driver) => driver.isHttp))("$title", (driver) => {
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
    [JSON.stringify({ a: "SECRET".repeat(50) }), 413, "Content Too Large"],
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

  test("an unmatched route is a problem too", async () => {
    const { url, reports } = await start(driver, () => Ok());
    expect((await (await fetch(`${url}/nowhere?a=1`)).json()).error).toEqual({
      name: "Request.Rejected",
      message: "Not Found",
      status: 404,
    });
    expect(reports).toMatchObject([{ path: "/nowhere" }]);
  });

  test("HEAD gets the status and headers, and no body", async () => {
    const response = await fetch(`${(await start(driver, () => missing)).url}/work`, { method: "HEAD" });
    expect([response.status, response.headers.get("content-type"), await response.text()]).toEqual([
      404,
      "application/problem+json",
      "",
    ]);
  });

  describe.each([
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
        "cdn-cache-control": "max-age=9",
      };
      const headers = await headersAfter({ ...stale, "content-type": "text/csv", "content-length": "3" });
      expect(headers["content-type"]).toBe("application/problem+json");
      expect(Object.keys(stale).filter((name) => name in headers)).toEqual([]);
    });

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

  test("a rule's cookie joins the handler's", async () => {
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

import { Err, Ok, tryAsync } from "@mishap/core";
import { describe, expect, test } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { listen } from "../../../fixtures/listen.ts";
import { createFetchAdapter } from "./index.ts";

class Redirect {}
const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };
const missing = AppError.NotFound({ id: "7", cause: "SECRET" });
const event = (init) => ({ request: new Request("http://localhost/a?b", init) });

function setUp() {
  const reports = [];
  const options = {
    isSignal: (thrown) => thrown instanceof Redirect,
    onError: (report) => reports.push(report),
  };
  return { errors: createFetchAdapter(createCatalog(), options), reports };
}

describe.each(["handle", "action"])("%s", (member) => {
  const caught = (thrown) => () =>
    tryAsync({ try: throwing(thrown), catch: (cause) => AppError.Broken({ cause }) });

  test.each([
    ["the framework's signal", new Redirect(), throwing],
    ["a signal that was caught as a cause", new Redirect(), caught],
    ["a Response", new Response("Members only", { status: 403 }), throwing],
    ["a redirect that was caught as a cause", Response.redirect("http://localhost/"), caught],
  ])("throws on %s, and reports nothing", async (_, signal, raise) => {
    const { errors, reports } = setUp();
    await expect(errors[member](raise(signal))(event())).rejects.toBe(signal);
    expect(reports).toEqual([]);
  });

  test.each([
    ["a fetched Response that is thrown", async (url) => Promise.reject(await fetch(url))],
    ["a fetched Response in an Err", async (url) => Err(await fetch(url))],
    [
      "a failed Response as a cause",
      () => AppError.Broken({ cause: new Response("SECRET", { status: 401 }) }),
    ],
  ])("masks %s", async (_, work) => {
    const { errors, reports } = setUp();
    const url = await listen((_req, res) => res.writeHead(401).end("SECRET"));
    const sent = await errors[member](() => work(url))(event());
    expect(sent instanceof Response ? await sent.json() : sent).toMatchObject({ error: MASKED });
    expect(reports).toMatchObject([{ status: 500, transport: "fetch", path: "/a" }]);
  });

  test("passes its arguments on, and gives back a returned Response", async () => {
    const [args, response] = [[event().request, { env: 1 }], new Response()];
    let got;
    const wrapped = setUp().errors[member]((...given) => {
      got = given;
      return response;
    });
    expect(await wrapped(...args)).toBe(response);
    expect(got.map((arg, index) => arg === args[index])).toEqual([true, true]);
  });

  test("says what it needs, if it is given no request", () =>
    expect(setUp().errors[member](() => Ok())("7")).rejects.toThrow("must be a Request"));
});

describe("action", () => {
  test("gives the very data, or the public error in the request's language", async () => {
    const [{ errors, reports }, data] = [setUp(), { at: new Map() }];
    expect((await errors.action(() => Ok(data))(event())).data).toBe(data);
    const given = event({ headers: { "accept-language": "de" } });
    expect(await errors.action(() => missing)(given)).toEqual(
      Err({ ...NOT_FOUND, message: "Kein Artikel 7" }),
    );
    expect(reports[0].context).toBe(given);
  });

  test("makes the promises inside its data safe to stream", async () => {
    const { errors, reports } = setUp();
    const work = () => Ok({ user: Promise.resolve(missing), list: Promise.reject(new Error("SECRET")) });
    const { data } = await errors.action(work)(event());
    expect(await data.user).toEqual(Err(NOT_FOUND));
    await expect(data.list).rejects.toMatchObject(MASKED);
    expect(reports).toHaveLength(2);
  });

  test("gives back what is no Result, with only the Errs inside it changed", async () => {
    class ActionFailure {
      constructor(data) {
        this.data = data;
      }
    }
    const action = setUp().errors.action((_event, data) => new ActionFailure(data));
    expect(await action(event(), { missing })).toStrictEqual(new ActionFailure({ missing: Err(NOT_FOUND) }));
  });

  test("takes an unreadable form for the client's fault", async () => {
    const action = setUp().errors.action(async ({ request }) => Ok(await request.formData()));
    const { error } = await action(event({ method: "POST", body: "SECRET" }));
    expect(error).toEqual({ name: "Request.Rejected", message: "Bad Request", status: 400 });
  });

  test("gives `fail` the status, the public Result and the rule's headers", async () => {
    const fail = (status, result, headers) => ({
      status,
      name: result.error.name,
      wait: headers.get("retry-after"),
    });
    const action = setUp().errors.action(() => AppError.TooFast({ wait: "5" }), { fail });
    expect(await action(event())).toEqual({ status: 429, name: "App.TooFast", wait: "5" });
  });
});

test("isSignal is one function", () =>
  expect(() => createFetchAdapter(createCatalog(), { isSignal: [] })).toThrow("one function"));

import { Ok, tryAsync } from "@mishap/core";
import { fromClientError } from "@mishap/core/client";
import { notFound, permanentRedirect, redirect } from "next/navigation.js";
import { describe, expect, test } from "vitest";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { createNextAdapter } from "./index.ts";

const missing = AppError.NotFound({ id: "7", cause: new Error("SECRET") });
const broken = AppError.Broken({ cause: new Error("SECRET") });
const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };
const caught = (promise) => promise.then(expect.unreachable, (thrown) => thrown);
const REQUEST = { method: "GET", path: "/a?token=SECRET" };

function setUp(options) {
  const reports = [];
  return {
    reports,
    errors: createNextAdapter(createCatalog(), { onError: (report) => reports.push(report), ...options }),
  };
}

test.each([
  [() => Ok(1), Ok(1), 0],
  [() => {}, Ok(), 0],
  [() => missing, { data: null, error: NOT_FOUND }, 1],
  [() => ({ ...broken, debug: "SECRET" }), { error: MASKED }, 1],
  [throwing(new Error("SECRET")), { error: MASKED }, 1],
  [() => Ok([missing, broken]), Ok([{ error: NOT_FOUND }, { error: MASKED }]), 2],
])("an action gives public errors only (%#)", async (work, answer, count) => {
  const { errors, reports } = setUp();
  const result = await errors.action(work)();
  expect([result, reports.length]).toMatchObject([answer, count]);
  expect(JSON.stringify(result)).not.toContain("SECRET");
});

test("so do the promises inside its data", async () => {
  const { data } = await setUp().errors.action(() =>
    Ok([Promise.resolve(missing), Promise.reject(broken)]),
  )();
  expect([await data[0], fromClientError(await caught(data[1]))]).toMatchObject([
    { error: NOT_FOUND },
    MASKED,
  ]);
});

test.each([
  ["an action", (errors) => errors.action(() => broken)()],
  ["unwrap", (errors) => errors.unwrap(broken)],
  ["unwrap under tryAsync", (errors) => tryAsync({ try: () => errors.unwrap(broken) })],
])("the failure of %s inside an action is reported once", async (_, inner) => {
  const { errors, reports } = setUp();
  const { error } = await errors.action(() => inner(errors))();
  expect(reports).toMatchObject([{ errorId: error.errorId }]);
});

test("unwrap throws the public error, in the app's language, and onRequestError leaves it alone", async () => {
  const { errors, reports } = setUp({ locale: async () => "de" });
  const thrown = await caught(errors.unwrap(Promise.resolve(missing)));
  errors.onRequestError(thrown, REQUEST);
  expect([thrown.cause, reports.length]).toEqual([undefined, 1]);
  expect(fromClientError(Object.assign(new Error(), { digest: thrown.digest }))).toEqual({
    ...NOT_FOUND,
    message: "Kein Artikel 7",
  });
});

test("onRequestError reports the rest, as the 500 that Next.js sent", () => {
  const { errors, reports } = setUp();
  errors.onRequestError(missing.error, REQUEST, { renderSource: "server-rendering" });
  expect(reports).toMatchObject([{ status: 500, transport: "next", path: "/a", cause: missing.error }]);
});

describe.each([() => redirect("/a"), () => permanentRedirect("/a"), notFound])(
  "Next's signal (%#) passes",
  (signal) => {
    test.each([
      ["thrown", async () => signal()],
      ["caught", () => tryAsync({ try: signal })],
      ["wrapped", () => tryAsync({ try: signal, catch: (cause) => AppError.Broken({ cause }) })],
      ["in a list", async () => Ok([await tryAsync({ try: signal })])],
    ])("%s", async (_, work) => {
      const { errors, reports } = setUp();
      const calls = [
        errors.action(work)(),
        errors.unwrap(work()),
        errors.handle(work)(new Request("http://a/")),
      ];
      for (const thrown of await Promise.all(calls.map(caught))) {
        expect(thrown.digest).toMatch(/^NEXT_/);
        errors.onRequestError(thrown, REQUEST);
      }
      expect(reports).toEqual([]);
    });
  },
);

test("a route handler's own Response is given back as it is", async () => {
  const response = Response.redirect("http://a/b");
  expect(await setUp().errors.handle(() => response)(new Request("http://a/"))).toBe(response);
});

// A problem is found wherever a client keeps it, and other data is not taken for one.
import { Err, toError } from "@mishap/core";
import { toProblem } from "@mishap/core/catalog";
import { fromClientError, fromClientErrorAsync } from "@mishap/core/client";
import got from "got";
import { parseResponse } from "hono/client";
import ky from "ky";
import superagent from "superagent";
import { expect, test } from "vitest";
import wretch from "wretch";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { express } from "../servers/drivers/express.ts";
import { start } from "../servers/start.ts";

const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };
const problem = toProblem(createCatalog().resolve(AppError.NotFound({ id: "7" })));
const caught = (promise) => promise.then(expect.unreachable, (thrown) => thrown);
const serve = async (work) => `${(await start(express, work)).url}/work`;

test.each([
  ["a parsed problem", async (url) => (await fetch(url)).json()],
  ["an Err of one", async (url) => Err(await (await fetch(url)).json())],
  ["an Error of its text", async (url) => new Error(await (await fetch(url)).text())],
  ["ky", (url) => caught(ky(url, { retry: 0 }))],
  ["got", (url) => caught(got(url, { retry: { limit: 0 } }))],
  ["superagent", (url) => caught(superagent.get(url))],
  ["wretch", (url) => caught(wretch(url).get().json())],
  ["Hono's parseResponse", (url) => caught(parseResponse(fetch(url)))],
])("%s gives the public error", async (_, call) => {
  expect(fromClientError(await call(await serve(() => AppError.NotFound({ id: "7" }))))).toEqual(NOT_FOUND);
  expect(fromClientError(await call(await serve(() => AppError.Broken({ cause: 1 }))))).toEqual({
    name: "Unexpected",
    message: "Internal Server Error",
    errorId: expect.any(String),
  });
});

test("a thrown Response gives its status, or its error once it is read", async () => {
  const response = await fetch(await serve(() => AppError.NotFound({ id: "7" })));
  expect(fromClientError(response)).toMatchObject({ name: "Request.Rejected", status: 404 });
  expect(await fromClientErrorAsync(response)).toEqual(NOT_FOUND);
});

test.each([
  ["a job's row", { type: "mail", title: "Welcome", status: 500, detail: "Try 3", error: NOT_FOUND }],
  ["a status and an error", { status: 404, error: NOT_FOUND }],
  ["a success", { ...problem, status: 200 }],
  ["another service's problem", { type: "about:blank", title: "Gone", status: 410, detail: "Gone" }],
  ["a stored response", { ok: false, status: 404, headers: { get: "a" }, body: { error: NOT_FOUND } }],
  ["a stored call", { error: NOT_FOUND, response: { ok: false, status: 404, headers: {} } }],
  ["a stored body", { status: 404, body: NOT_FOUND }],
  ["a row with a message", { id: 1, status: 404, message: "Gone" }],
])("%s is not taken for a problem", (_, value) =>
  expect(fromClientError(value)).toMatchObject({ name: "Unexpected", cause: value }),
);

test("a tagged error stays itself, whatever it holds", () => {
  const own = { name: "Billing.Failed", message: JSON.stringify(problem), data: problem };
  expect([own, toError(own), Err(own)].map(fromClientError)).toEqual([own, own, own]);
});

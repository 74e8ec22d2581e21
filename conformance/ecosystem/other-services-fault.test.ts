// Whose fault it is when a real client fails: never the caller's, and never the database's.
import { fromMiddlewareError } from "@mishap/core/adapter";
import { fetchResult } from "@mishap/core/client";
import { fromDatabaseError, fromStatus, httpRules } from "@mishap/core/presets";
import { GraphQLError } from "graphql";
import createHttpError from "http-errors";
import { describe, expect, test } from "vitest";
import { holdClosedPort, listen } from "../../fixtures/listen.ts";
import { isFromOtherService } from "../../packages/core/src/fault/other-services.ts";
import { CLIENTS, MORE_CLIENTS } from "../servers/other-services.ts";

const ALL = { ...CLIENTS, ...(process.env.MISHAP_TEST_ALL && MORE_CLIENTS) };
const BODIES = { Resend: { statusCode: 401, name: "missing_api_key", message: "No" } };
const caught = (promise) => promise.then(expect.unreachable, (error) => error);
const serve = (status, body, type = "application/json") =>
  listen((_, res) => res.writeHead(status, { "content-type": type }).end(body));

describe.each(Object.entries(ALL))("%s", (name, call) => {
  test("its 401 is another service's", async () => {
    const body = BODIES[name] ?? { error: { message: "No" }, message: "No" };
    const thrown = await caught(call(await serve(401, JSON.stringify(body))));
    expect({
      isForeign: isFromOtherService(thrown),
      rejection: fromStatus(thrown),
      middleware: fromMiddlewareError(thrown, { headers: {} }, { statusCode: 200 }),
    }).toEqual({ isForeign: true });
  });

  // Discord's SDK throws the bare error of the socket, which says nothing of who was called.
  test.skipIf(name === "Discord")("its refused connection is not the database's", async () => {
    const thrown = await caught(call(`http://127.0.0.1:${await holdClosedPort()}`));
    expect({ database: fromDatabaseError(thrown), rejection: fromStatus(thrown) }).toEqual({});
  });
});

test.each(["graphql-request", "Apollo Client", "urql"])("GraphQL errors in a 200, from %s", async (name) => {
  const url = await serve(200, '{"errors":[{"message":"No","extensions":{"code":"UNAUTHENTICATED"}}]}');
  expect(isFromOtherService(await caught(CLIENTS[name](url)))).toBe(true);
});

test("@google/genai's error for a gateway's page", async () => {
  const thrown = await caught(CLIENTS["@google/genai"](await serve(403, "<h1>No</h1>", "text/html")));
  expect({ status: thrown.status, rejection: fromStatus(thrown) }).toEqual({ status: 403 });
});

test.each(["$response", "isAxiosError"])("a socket's error with %s is foreign to both presets", (field) => {
  const fields = { code: "ECONNREFUSED", status: 401, [field]: "a" };
  const error = Object.assign(new Error("connect ECONNREFUSED"), fields);
  expect({ database: fromDatabaseError(error), rejection: fromStatus(error) }).toEqual({});
});

test("the app's own errors are not foreign", async () => {
  class ApiError extends Error {
    name = "ApiError";
    status = 404;
  }
  const cause = await caught(CLIENTS.axios(await serve(401, "{}")));
  const own = {
    "its own class": new ApiError("No such user"),
    "a wrapper of a client's error": new ApiError("No such user", { cause }),
    "one that names a command": Object.assign(new ApiError("Unknown"), { command: "deploy" }),
    "http-errors": createHttpError(429, { headers: { "retry-after": "1" } }),
    GraphQLError: new GraphQLError("No", { extensions: { code: "FORBIDDEN", response: "Ask the owner" } }),
    "a plain object": { name: "NotFound", message: "No such user", statusCode: 404 },
    "no prototype": Object.create(null),
    null: null,
  };
  expect(Object.keys(own).filter((name) => isFromOtherService(own[name]))).toEqual([]);
});

test.each([
  { request_id: "7" },
  { requestID: "7" },
  { request: new Request("http://shop.example/users/7") },
  { response: { status: 404, message: "No such user" } },
  { rawResponse: "No such user" },
  { responseBody: { message: "No such user" } },
  { ok: false },
  { headers: { connection: "close" } },
  { headers: new Headers({ "retry-after": "1" }) },
  { timings: { database: 3 } },
  { moreInfo: "https://shop.example/errors/404" },
  { rawType: "user" },
  { name: "ResponseError" },
  { message: "terminated" },
])("one common field does not name an SDK: %o", (fields) =>
  expect(fromStatus(Object.assign(new Error("No such user"), { status: 404 }, fields))).toMatchObject({
    status: 404,
  }),
);

test("a getter that throws hides no other sign", () => {
  const error = Object.defineProperty({ rawType: "a", raw: {} }, "headers", {
    get: () => expect.unreachable(),
  });
  expect(isFromOtherService(error)).toBe(true);
});

test("the client retries just the statuses that httpRules calls retryable", async () => {
  const url = await listen((req, res) => res.writeHead(Number(req.url.slice(1))).end());
  const rules = Object.values(httpRules).map((rule) => (rule.status ? rule : { status: rule }));
  const retried = [];
  for (const { status } of rules) {
    // `fetch` takes a 407 for a network error.
    if (status !== 407 && (await fetchResult(`${url}/${status}`)).error.retryable) retried.push(status);
  }
  expect(retried).toEqual([408, 425, 429, 502, 503, 504]);
  expect(rules.filter((rule) => rule.retryable).map((rule) => rule.status)).toEqual(retried);
});

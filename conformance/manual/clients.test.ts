// Runs the recipes for validation, downloads, timeouts, gateways and an app's own error class.
import { text } from "node:stream/consumers";
import { Ok } from "@mishap/core";
import { fetchResult } from "@mishap/core/client";
import { fieldErrors } from "@mishap/core/validation";
import { createExpressAdapter } from "@mishap/express";
import { fromTrpc } from "@mishap/trpc/client";
import express from "express";
import { setupServer } from "msw/node";
import { expect, test, vi } from "vitest";
import { listen } from "../../fixtures/listen.ts";
import { load } from "../compiler/load.ts";

test("validation.md", async () => {
  const { readOrder } = await load("validation", "with-ajv.ts");
  expect({
    messages: { ...(await load("validation", "sign-up.ts")).messages },
    order: readOrder({ quantity: 2 }),
    noOrder: readOrder({}).error.issues,
    taken: { ...fieldErrors((await load("validation", "taken.ts")).taken.error) },
    fields: (await load("validation", "payment.ts")).fields,
  }).toEqual({
    messages: { email: ["Invalid email address"] },
    order: Ok({ quantity: 2 }),
    noOrder: [{ path: ["quantity"], code: "required", message: "must have required property 'quantity'" }],
    taken: { email: ["This address is taken"] },
    fields: ["cvc"],
  });
});

test("client.md: a download has its data, or its declared error", async () => {
  vi.stubEnv("no_proxy", "127.0.0.1");
  const { catalog, UserError } = await load("client", "errors.ts");
  const { download } = await load("client", "download.ts");
  const { openFile } = await load("libraries/clients", "axios-stream.ts");
  const findFile = ({ params: { id } }) =>
    id === "1" ? Ok(Buffer.from("id\n1")) : UserError.NotFound({ id });
  const url = await listen(express().get("/:id", createExpressAdapter(catalog).handle(findFile)));
  const missing = { name: "User.NotFound", message: "No user 7", id: "7" };
  expect({
    blob: await (await download(`${url}/1`)).data.text(),
    noBlob: (await download(`${url}/7`)).error,
    stream: await text((await openFile(`${url}/1`)).data),
    noStream: (await openFile(`${url}/7`)).error,
  }).toEqual({ blob: "id\n1", noBlob: missing, stream: "id\n1", noStream: missing });
});

test("client.md: a timeout is tried again", async () => {
  const { getPatiently } = await load("client", "retrying.ts");
  // The first try's time runs out when the server has its request.
  const first = new AbortController();
  const timeout = vi.spyOn(AbortSignal, "timeout").mockReturnValueOnce(first.signal);
  const url = await listen((_, res) =>
    first.signal.aborted ? res.end("1") : first.abort(new DOMException("Too slow", "TimeoutError")),
  );
  expect({ result: await getPatiently(url), tries: timeout.mock.calls.length }).toEqual({
    result: Ok(1),
    tries: 2,
  });
});

test("client.md: MSW's mock is the response that the server sends", async () => {
  const { catalog, UserError } = await load("client", "errors.ts");
  const served = vi.fn(({ params }) => UserError.NotFound(params));
  const url = `${await listen(express().get("/users/:id", createExpressAdapter(catalog).handle(served)))}/users/7`;
  async function get() {
    const response = await fetch(url);
    return [response.status, response.headers.get("content-type"), await response.json()];
  }
  const mocks = setupServer((await load("client", "mocks.ts")).noSuchUser);
  await mocks.listen();
  const mocked = await get().finally(() => mocks.close());
  expect(served).not.toHaveBeenCalled();
  expect(mocked).toEqual(await get());
  expect(served).toHaveBeenCalledOnce();
});

test("trpc.md: a limiter's response and a timeout are retryable", async () => {
  const { connect } = await load("trpc", "gateway.ts");
  const limited = connect(await listen((_, res) => res.writeHead(429, { "retry-after": "3" }).end("Wait")));
  const silent = connect(await listen(() => {}));
  expect({
    limited: (await fromTrpc(limited.user.query("1"))).error,
    silent: (await fromTrpc(silent.user.query("1", { signal: AbortSignal.timeout(10) }))).error,
  }).toMatchObject({
    limited: { status: 429, retryable: true, retryAfter: 3 },
    silent: { name: "Request.Aborted", retryable: true },
  });
});

test("presets.md: only the app's own class has its status sent", async () => {
  const { ApiError, errors } = await load("presets", "own-class.ts");
  const failWith = async (thrown) =>
    (await fetchResult(await listen(express().use(errors.handle(() => Promise.reject(thrown)))))).error;
  expect({
    own: await failWith(new ApiError(409, "Email already taken")),
    sdk: await failWith(Object.assign(new Error("Bad key"), { name: "ApiError", status: 401 })),
  }).toMatchObject({ own: { status: 409, message: "Email already taken" }, sdk: { name: "Unexpected" } });
});

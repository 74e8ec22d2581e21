// Sentry subscribes to Fastify's channels for the whole process, so it has a file of its own.
import { Err } from "@mishap/core";
import * as Sentry from "@sentry/node";
import axios from "axios";
import { expect, test } from "vitest";
import { AppError } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";
import { startSentry } from "../../fixtures/sentry.ts";
import { post } from "./compare.ts";
import { serve } from "./fastify.ts";

const crash = () => Promise.reject(new TypeError("No disk"));
const callBilling = async () =>
  axios.get(await listen((_, res) => res.writeHead(401).end()), { proxy: false });

async function watch(hasMishap, setup) {
  const take = startSentry(Sentry, {
    integrations: [Sentry.fastifyIntegration(), Sentry.linkedErrorsIntegration()],
    defaultIntegrations: false,
  });
  const { url } = await serve(hasMishap, setup);
  return async (path, init) => {
    const { status } = await fetch(url + path, init);
    const events = await take();
    return { status, events: events.map(({ exception }) => exception.values.map(({ type }) => type)) };
  };
}

test.each([false, true])("Sentry hears of crashes only (Mishap: %s)", async (hasMishap) => {
  const ask = await watch(hasMishap, (app, { route, guard, missing, signedOut }) => {
    app.get("/missing", route(missing)).get("/plain", missing);
    app.get("/crash", route(crash)).get("/plain-crash", crash);
    app
      .get("/refused", { onRequest: guard(signedOut) }, crash)
      .get("/guard", { onRequest: guard(crash) }, crash);
    app.post("/", { schema: { body: { type: "array" } } }, crash);
  });
  for (const path of ["/missing", "/plain"]) expect(await ask(path)).toEqual({ status: 404, events: [] });
  expect(await ask("/refused")).toEqual({ status: 401, events: [] });
  expect(await ask("/", post("{"))).toEqual({ status: 400, events: [] });
  expect(await ask("/", post("{}"))).toEqual({ status: 400, events: [] });
  for (const path of ["/crash", "/plain-crash", "/guard"])
    expect(await ask(path)).toEqual({ status: 500, events: [["TypeError"]] });
});

test("another service's 401 is a crash, though stock Fastify sends it on and Sentry skips it", async () => {
  const setup = (app, { route, guard }) =>
    app
      .get("/", route(callBilling))
      .get("/guard", { preHandler: guard(callBilling) }, crash)
      .get("/plain", callBilling);
  expect(await (await watch(false, setup))("/")).toEqual({ status: 401, events: [] });
  await Sentry.close();
  const ask = await watch(true, setup);
  for (const path of ["/", "/guard"])
    expect(await ask(path)).toEqual({ status: 500, events: [["AxiosError"]] });
  // Sentry decides before any plugin hears of a plain handler's throw.
  expect(await ask("/plain")).toEqual({ status: 500, events: [] });
});

test("an internal Err is one event that names it, and an Err of an Error is that Error's", async () => {
  const broken = () => AppError.Broken({ cause: new Error("No disk") });
  const native = () => Err(new RangeError("No disk"));
  const ask = await watch(true, (app, { route }) =>
    app.get("/", route(broken)).get("/plain", broken).get("/native", route(native)),
  );
  for (const path of ["/", "/plain"])
    expect(await ask(path)).toEqual({ status: 500, events: [expect.arrayContaining(["App.Broken"])] });
  expect(await ask("/native")).toEqual({ status: 500, events: [["RangeError"]] });
});

import { Ok } from "@mishap/core";
import { createFastifyAdapter } from "@mishap/fastify";
import Fastify from "fastify";
import { onTestFinished } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";

const notFound = () => Object.assign(new Error("No item 7"), { statusCode: 404 });

/** How a stock app says what an app with Mishap says with Results. */
const STOCK = {
  route: (work) => work,
  guard: (check) =>
    async function (request, reply) {
      await check.call(this, request, reply);
    },
  ok: (data) => data,
  missing() {
    throw notFound();
  },
  signedOut() {
    throw Object.assign(new Error("Signed out"), { statusCode: 401 });
  },
};

/** Builds one app, stock or with Mishap, from the same `setup`, and serves it until the test ends. */
export async function serve(hasMishap, setup, options = {}) {
  const reports = [];
  const errors = createFastifyAdapter(createCatalog(), { onError: (report) => reports.push(report) });
  const app = Fastify({
    forceCloseConnections: true,
    ...(hasMishap && { frameworkErrors: errors.frameworkErrors }),
    ...options,
  });
  if (hasMishap) await app.register(errors.plugin);
  const hooks = [];
  app.addHook("onError", async (_request, _reply, error) => void hooks.push(error instanceof Error));
  const ours = {
    route: errors.handle,
    guard: errors.guard,
    ok: Ok,
    missing: () => AppError.NotFound({ id: "7", cause: new Error("SECRET") }),
    signedOut: AppError.SignedOut,
  };
  await setup(app, hasMishap ? ours : STOCK);
  onTestFinished(() => app.close());
  return { app, url: await app.listen({ host: "127.0.0.1", port: 0 }), reports, hooks };
}

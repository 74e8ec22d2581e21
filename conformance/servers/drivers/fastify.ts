import { fromResponse } from "@mishap/core/client";
import { createFastifyAdapter } from "@mishap/fastify";
import Fastify from "fastify";
import { signalOf } from "../node-signal.ts";

export const fastify = {
  transport: "fastify",
  isHttp: true,
  hasOwnResponse: true,
  canFailTwice: true,
  path: "/work",

  async app(catalog, options, work, { hook, lend } = {}) {
    const errors = createFastifyAdapter(catalog, options);
    const setHeaders = async (request, reply) => void reply.headers(request.query);
    const app = Fastify({ frameworkErrors: errors.frameworkErrors, bodyLimit: 100 }).register(errors.plugin);
    if (hook) app.addHook("onSend", async () => void (await hook()));
    app
      .setNotFoundHandler(errors.notFound)
      .get(
        "/work",
        errors.handle((request, reply) => {
          lend?.((thrown) => reply.send(thrown));
          // Early versions of Fastify 5 give a request no signal.
          return work(undefined, "signal" in request ? request : signalOf(reply.raw));
        }),
      )
      .get("/plain", () => work())
      .get(
        "/headers",
        { preHandler: setHeaders },
        errors.handle(() => work()),
      )
      .post(
        "/json",
        errors.handle((request) => work(request.body), { status: 201 }),
      )
      .get(
        "/stream",
        errors.handle(async (_, reply) => {
          reply.raw.write("first");
          await work();
        }),
      );
    await app.ready();
    return app.routing;
  },

  stock: async (work) =>
    (
      await Fastify()
        .get("/work", async () => work())
        .ready()
    ).routing,

  call: (url, fetch) => fromResponse(fetch(`${url}/work?token=1`)),
};

export const drivers = [fastify];

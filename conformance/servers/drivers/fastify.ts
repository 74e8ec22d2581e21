import { fromResponse } from "@mishap/core/client";
import { createFastifyAdapter } from "@mishap/fastify";
import Fastify from "fastify";

export const fastify = {
  transport: "fastify",
  isHttp: true,
  path: "/work",

  async app(catalog, options, work) {
    const errors = createFastifyAdapter(catalog, options);
    const setHeaders = async (request, reply) => void reply.headers(request.query);
    const app = Fastify({ frameworkErrors: errors.frameworkErrors, bodyLimit: 100 })
      .register(errors.plugin)
      .setNotFoundHandler(errors.notFound)
      .get(
        "/work",
        errors.handle((request) => work(undefined, request)),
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

  call: (url, fetch) => fromResponse(fetch(`${url}/work?token=1`)),
};

export const drivers = [fastify];

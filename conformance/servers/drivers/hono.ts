import { getRequestListener } from "@hono/node-server";
import { fromResponse } from "@mishap/core/client";
import { createHonoAdapter, guardStream } from "@mishap/hono";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { hc } from "hono/client";

export const hono = ({ hasMiddleware }) => ({
  title: hasMiddleware ? "hono with the middleware" : "hono",
  // Hono 5 runs `instanceof` on what a lone handler throws, before `onError`. A hostile proxy makes that throw.
  seesProxies: hasMiddleware,
  transport: "hono",
  isHttp: true,
  path: "/work",

  app(catalog, options, work, { hook } = {}) {
    const errors = createHonoAdapter(catalog, options);
    const app = new Hono().onError(errors.onError).notFound(errors.notFound);
    if (hasMiddleware) app.use(errors.middleware);
    if (hook)
      app.use((_, next) =>
        next()
          .then(hook)
          .then(() => {}),
      );
    app
      .get("/work", async (c) => errors.respond(c, await work(undefined, c.req.raw)))
      .get("/plain", () => work())
      .get("/headers", async (c) => {
        for (const [name, value] of Object.entries(c.req.query())) c.header(name, value);
        return errors.respond(c, await work());
      })
      .post("/json", bodyLimit({ maxSize: 100 }), async (c) =>
        errors.respond(c, await work(await c.req.json()), { status: 201 }),
      )
      .get("/stream", (c) => {
        const body = new ReadableStream({
          start: (out) => out.enqueue(Buffer.from("first")),
          pull: () => work(),
        });
        return c.body(guardStream(errors, c, body));
      });
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },

  stock: (work) =>
    getRequestListener(new Hono().get("/work", (c) => c.json(work())).fetch, {
      overrideGlobalObjects: false,
    }),

  call: (url, fetch) => fromResponse(hc(url, { fetch }).work.$get({ query: { token: "1" } })),
});

export const drivers = (process.env.PREVIOUS_MAJORS ? [true] : [true, false]).map((hasMiddleware) =>
  hono({ hasMiddleware }),
);

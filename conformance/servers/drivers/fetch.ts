import { getRequestListener } from "@hono/node-server";
import { Ok } from "@mishap/core";
import { fromResponse } from "@mishap/core/client";
import { createFetchAdapter } from "@mishap/fetch";

export const web = {
  transport: "fetch",
  isHttp: true,
  // The framework owns routing and body limits, and a handler has no response to set headers on.
  lacks: ["routing", "limits", "earlier headers"],
  path: "/work",

  app(catalog, options, work, { hook } = {}) {
    const errors = createFetchAdapter(catalog, options);
    const start = (out) => out.enqueue(Buffer.from("first"));
    const routes = {
      "/json": errors.handle(async (request) => work(await request.json()), { status: 201 }),
      "/stream": errors.handle(() => Ok(new ReadableStream({ start, pull: () => work() }))),
    };
    const other = errors.handle((request) => work(undefined, request));
    return getRequestListener(
      (request) => (routes[new URL(request.url).pathname] ?? other)(request).finally(hook),
      {
        overrideGlobalObjects: false,
      },
    );
  },

  stock: (work) => getRequestListener(() => Response.json(work()), { overrideGlobalObjects: false }),

  call: (url, fetch) => fromResponse(fetch(`${url}/work?token=1`)),
};

export const drivers = process.env.PREVIOUS_MAJORS ? [] : [web];

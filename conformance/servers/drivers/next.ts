import { getRequestListener } from "@hono/node-server";
import { fromResponse } from "@mishap/core/client";
import { createNextAdapter } from "@mishap/next";
import { NextRequest } from "next/server.js";

// Route handlers on a plain socket, since a built app cannot be given a test's function. examples/next runs in Next.js itself.
export const next = {
  transport: "next",
  isHttp: true,
  // Next.js owns routing and body limits, and a handler has no response to set headers on.
  lacks: ["routing", "limits", "earlier headers"],
  path: "/work",

  app(catalog, options, work, { hook } = {}) {
    const errors = createNextAdapter(catalog, options);
    const first = (out) => out.enqueue(Buffer.from("first"));
    const routes = {
      "/json": errors.handle(async (request) => work(await request.json()), { status: 201 }),
      "/stream": errors.handle(() => ({
        data: new ReadableStream({ start: first, pull: () => work() }),
        error: null,
      })),
    };
    const other = errors.handle((request) => work(undefined, request));
    return getRequestListener(
      ({ url, method, headers, body, signal }) =>
        (routes[new URL(url).pathname] ?? other)(
          new NextRequest(url, { method, headers, body, signal, duplex: "half" }),
          {},
        ).finally(hook),
      { overrideGlobalObjects: false },
    );
  },

  stock: (work) => getRequestListener(() => Response.json(work()), { overrideGlobalObjects: false }),

  call: (url, fetch) => fromResponse(fetch(`${url}/work?token=1`)),
};

export const drivers = [next];

// The adapter that docs/architecture.md shows, with body-parser and http-errors for what a framework would do.
import { promisify } from "node:util";
import { Ok } from "@mishap/core";
import { fromResponse } from "@mishap/core/client";
import express from "express";
import createError from "http-errors";
import { deferEnd } from "../../../fixtures/defer-end.ts";
import { throwing } from "../../../fixtures/failures.ts";
import { load } from "../../compiler/load.ts";
import { signalOf } from "../node-signal.ts";

const { createNodeAdapter } = await load("architecture", "node-adapter.ts");
const parseJson = promisify(express.json({ limit: 100 }));

export const node = {
  transport: "node",
  isHttp: true,
  hasOwnResponse: true,
  // Node has no router.
  lacks: ["patterns"],
  path: "/work",

  app(catalog, options, work, { hook } = {}) {
    const routes = {
      "/work": (_, res) => work(undefined, signalOf(res)),
      "/plain": () => work(),
      "/headers"(req, res) {
        for (const [name, value] of new URL(req.url, "http://localhost").searchParams)
          res.setHeader(name, value);
        return work();
      },
      async "/json"(req, res) {
        await parseJson(req, res);
        res.statusCode = 201;
        return work(req.body);
      },
      "/stream": () =>
        Ok(new ReadableStream({ start: (out) => out.enqueue(Buffer.from("first")), pull: () => work() })),
    };
    return createNodeAdapter(catalog, options).handle((req, res) => {
      if (hook) deferEnd(hook)(req, res, () => {});
      return (routes[req.url.split("?")[0]] ?? throwing(createError(404)))(req, res);
    });
  },

  stock: (work) => (_, res) => res.setHeader("content-type", "application/json").end(JSON.stringify(work())),

  call: (url, fetch) => fromResponse(fetch(`${url}/work?token=1`)),
};

export const drivers = process.env.PREVIOUS_MAJORS ? [] : [node];

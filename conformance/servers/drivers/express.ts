import { fromResponse } from "@mishap/core/client";
import { createExpressAdapter } from "@mishap/express";
import createApp from "express";
import { signalOf } from "../node-signal.ts";

export const express = {
  transport: "express",
  isHttp: true,
  path: "/work",

  app(catalog, options, work) {
    const errors = createExpressAdapter(catalog, options);
    const setHeaders = (req, res, next) => {
      res.set(req.query);
      next();
    };
    return createApp()
      .get(
        "/work",
        errors.handle((_, res) => work(undefined, signalOf(res))),
      )
      .get("/plain", () => work())
      .get(
        "/headers",
        setHeaders,
        errors.handle(() => work()),
      )
      .post(
        "/json",
        createApp.json({ limit: 100 }),
        errors.handle((req) => work(req.body), { status: 201 }),
      )
      .get(
        "/stream",
        errors.handle(async (_, res) => {
          res.write("first");
          await work();
        }),
      )
      .use(errors.notFound, errors.middleware);
  },

  call: (url, fetch) => fromResponse(fetch(`${url}/work?token=1`)),
};

export const drivers = [express];

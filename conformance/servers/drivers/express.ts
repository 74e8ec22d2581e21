import { fromResponse } from "@mishap/core/client";
import { createExpressAdapter } from "@mishap/express";
import createApp from "express";
import { deferEnd } from "../../../fixtures/defer-end.ts";
import { signalOf } from "../node-signal.ts";

export const express = {
  transport: "express",
  isHttp: true,
  hasOwnResponse: true,
  canFailTwice: true,
  path: "/work",

  app(catalog, options, work, { hook, lend } = {}) {
    const errors = createExpressAdapter(catalog, options);
    const setHeaders = (req, res, next) => {
      res.set(req.query);
      next();
    };
    return createApp()
      .use(hook ? deferEnd(hook) : (_req, _res, next) => next())
      .get(
        "/work",
        errors.handle((req, res) => {
          lend?.(req.next);
          return work(undefined, signalOf(res));
        }),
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

  stock: (work) => createApp().get("/work", (_, res) => void res.json(work())),

  call: (url, fetch) => fromResponse(fetch(`${url}/work?token=1`)),
};

export const drivers = [express];

// Until something fails, an adapter reads nothing of the request, and passes on the very objects that it was given.
import { Ok } from "@mishap/core";
import { createExpressAdapter } from "@mishap/express";
import { createGraphqlAdapter } from "@mishap/graphql";
import { createHonoAdapter } from "@mishap/hono";
import { createTrpcAdapter } from "@mishap/trpc";
import { initTRPC } from "@trpc/server";
import express from "express";
import { createSchema, createYoga } from "graphql-yoga";
import { Hono } from "hono";
import { createElement } from "react";
import { describe, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { listen } from "../../fixtures/listen.ts";
import { drivers } from "./drivers/index.ts";
import { start } from "./start.ts";

/** An entity as an ORM makes one: a private field, a lazy relation, and a query that runs when it is awaited. */
class Order {
  #total = 5;
  constructor(load) {
    Object.defineProperty(this, "load", { value: load });
    this.query = Object.create({ then: load });
  }
  get customer() {
    return this.load();
  }
  get total() {
    return this.#total;
  }
}

class Money {
  #cents = 500;
  toJSON() {
    return this.#cents / 100;
  }
}

describe.each(drivers)("$title", (driver) => {
  test.each([
    ["alone", {}],
    ["beside an Err", { failed: AppError.NotFound({ id: "7" }) }],
  ])("instances in a success, %s, are sent as JSON sends them, and load nothing", async (_, more) => {
    const load = vi.fn();
    const data = Object.freeze({
      order: Object.freeze(new Order(load)),
      price: new Money(),
      at: new Date(0),
    });
    const { ask } = await start(driver, () => Ok({ ...data, ...more }));
    expect((await ask()).data).toMatchObject(JSON.parse(JSON.stringify(data)));
    expect(load).not.toHaveBeenCalled();
  });
});

/** Each row runs `result` through an adapter with `request` in its context, and gives what the framework got. */
const STACKS = {
  async Express(result, request) {
    let got;
    const app = express().use((req, res, next) => {
      const { headers } = req;
      req.headers = new Proxy(headers, {
        get: (_, name) => (name === "accept-language" ? request[name] : headers[name]),
      });
      res.json = (data) => {
        got = data;
        res.end();
      };
      next();
    });
    await fetch(await listen(app.use(createExpressAdapter(createCatalog()).handle(() => result))));
    return got;
  },

  async Hono(result, request) {
    let got;
    const app = new Hono().get("/", (c) => {
      const json = (data) => {
        got = data;
        return c.body(null);
      };
      const context = { req: request, json, newResponse: c.newResponse, header: c.header };
      return createHonoAdapter(createCatalog()).respond(context, result);
    });
    await app.request("/");
    return got;
  },

  tRPC(result, req) {
    const errors = createTrpcAdapter(createCatalog());
    const t = initTRPC.create();
    const router = t.router({ work: errors.handle(t.procedure.use(errors.middleware).query(() => result)) });
    return router
      .createCaller({ req })
      .work()
      .catch(() => {});
  },

  async GraphQL(result, request) {
    let got;
    const errors = createGraphqlAdapter(createCatalog());
    const schema = createSchema({
      typeDefs: "type Page { id: ID } type Query { page: Page }",
      resolvers: {
        Query: { page: errors.handle(() => result) },
        Page: {
          id(parent) {
            got = parent;
          },
        },
      },
    });
    const { execute, parse } = createYoga({ schema, plugins: [errors.plugin] }).getEnveloped();
    await execute({ schema, document: parse("{ page { id } }"), contextValue: { req: request } });
    return got;
  },
};

describe.each(Object.entries(STACKS))("%s", (_, run) => {
  function watch() {
    const reads = [];
    return { reads, request: new Proxy({}, { get: (_target, key) => void reads.push(key) }) };
  }
  class Client {
    ready = Promise.resolve();
  }

  test.each([
    ["an instance that holds a promise", () => ({ client: new Client() })],
    ["a React element", () => ({ content: createElement("p") })],
    ["a proxy", () => new Proxy({ a: [1] }, {})],
    ["an entity", () => new Order(() => {})],
  ])("passes on %s, and reads nothing of the request", async (_, make) => {
    const [data, { reads, request }] = [make(), watch()];
    expect(await run(Ok(data), request)).toBe(data);
    expect(reads).toEqual([]);
  });

  test("reads the request after a failure", async () => {
    const { reads, request } = watch();
    await run(AppError.NotFound({ id: "7" }), request);
    expect(reads).not.toEqual([]);
  });
});

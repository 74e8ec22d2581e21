import { Ok } from "@mishap/core";
import { verbatim } from "@mishap/core/catalog";
import { createExpressAdapter } from "@mishap/express";
import express, { type ErrorRequestHandler } from "express";
import createError from "http-errors";
import { atLeast, compare, timesAsFast, type Verdict } from "../compare.ts";
import { catalog, findUser, LARGE, loadUser, problemFor } from "./fixtures.ts";
import { assertSameBodies, open } from "./socket.ts";

const errors = createExpressAdapter(catalog);
const ours = express()
  .get(
    "/users/:id",
    errors.handle<{ id: string }>((req) => findUser(req.params.id)),
  )
  .get(
    "/large",
    errors.handle(() => Ok({ orders: LARGE, end: {} })),
  )
  .get(
    "/verbatim",
    errors.handle(() => Ok(verbatim({ orders: LARGE, end: {} }))),
  )
  .use(errors.middleware);

const byHand: ErrorRequestHandler = (error, _req, res, _next) => {
  res.status(error.status).type("application/problem+json").json(problemFor(error.id));
};
const bare = express()
  .get("/users/:id", ({ params: { id } }, res) => {
    if (id !== "1") throw createError(404, `No user ${id}`, { id });
    res.json(loadUser(id));
  })
  .get("/large", (_, res) => void res.json({ orders: LARGE, end: {} }))
  .get("/verbatim", (_, res) => void res.json({ orders: LARGE, end: {} }))
  .use(byHand);

export async function run(): Promise<Verdict[]> {
  const [a, b] = [await open(ours), await open(bare)];
  await assertSameBodies(a, b);
  const failure = await compare("A declared 404 through Express, on a socket", {
    Mishap: () => a.get("/users/7"),
    "http-errors": () => b.get("/users/7"),
  });
  const success = await compare("A success through Express, on a socket", {
    Mishap: () => a.get("/users/1"),
    bare: () => b.get("/users/1"),
  });
  const large = await compare("A success of 100 KB through Express, on a socket", {
    Mishap: () => a.get("/large"),
    bare: () => b.get("/large"),
  });
  const skipped = await compare("A verbatim success of 100 KB through Express, on a socket", {
    Mishap: () => a.get("/verbatim"),
    bare: () => b.get("/verbatim"),
  });
  a.close();
  b.close();
  return [
    atLeast("a 404 through Express, against http-errors", 1, failure["http-errors"], failure.Mishap),
    timesAsFast("a success through Express, against bare", success.bare, success.Mishap),
    timesAsFast("a success of 100 KB through Express, against bare", large.bare, large.Mishap),
    atLeast("a verbatim success of 100 KB through Express, against bare", 0.97, skipped.bare, skipped.Mishap),
  ];
}

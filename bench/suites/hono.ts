import { createHonoAdapter } from "@mishap/hono";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { atLeast, type Verdict } from "../compare.ts";
import { compareFetches } from "./fetching.ts";
import { catalog, findUser, loadUser, problemFor } from "./fixtures.ts";

const errors = createHonoAdapter(catalog);
const ours = new Hono()
  .onError(errors.onError)
  .get("/users/:id", (c) => errors.respond(c, findUser(c.req.param("id"))));

const bare = new Hono().get("/users/:id", (c) => {
  const id = c.req.param("id");
  if (id === "1") return c.json(loadUser(id));
  const headers = { "content-type": "application/problem+json" };
  throw new HTTPException(404, {
    res: new Response(JSON.stringify(problemFor(id)), { status: 404, headers }),
  });
});

// The cheapest way to get this body from an HTTPException: one Response, made in `onError`.
const tuned = new Hono()
  .onError((error, c) =>
    c.body(JSON.stringify(problemFor(error.cause as string)), 404, {
      "content-type": "application/problem+json",
    }),
  )
  .get("/users/:id", (c) => {
    throw new HTTPException(404, { cause: c.req.param("id") });
  });

export async function run(): Promise<Verdict[]> {
  const failure = await compareFetches("A declared 404 through Hono", "/users/7", {
    Mishap: ours.fetch,
    "HTTPException with res": bare.fetch,
    "HTTPException with onError": tuned.fetch,
  });
  const success = await compareFetches("A success through Hono", "/users/1", {
    Mishap: ours.fetch,
    bare: bare.fetch,
  });
  return [
    atLeast(
      "a 404 through Hono, against HTTPException with res",
      1.5,
      failure["HTTPException with res"],
      failure.Mishap,
    ),
    atLeast(
      "a 404 through Hono, against HTTPException with onError",
      1.5,
      failure["HTTPException with onError"],
      failure.Mishap,
    ),
    atLeast("a success through Hono, against bare", 0.95, success.bare, success.Mishap),
  ];
}

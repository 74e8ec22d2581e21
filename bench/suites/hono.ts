import { Ok } from "@mishap/core";
import { createHonoAdapter } from "@mishap/hono";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { atLeast, type Verdict } from "../compare.ts";
import { compareFetches } from "./fetching.ts";
import { addUser, catalog, findUser, LARGE, loadUser, problemFor } from "./fixtures.ts";

const errors = createHonoAdapter(catalog);
const ours = new Hono()
  .onError(errors.onError)
  .get("/users/:id", (c) => errors.respond(c, findUser(c.req.param("id"))))
  .get("/add/:id", (c) => errors.respond(c, addUser(c.req.param("id"))))
  .get("/large", (c) => errors.respond(c, Ok(LARGE)));

const bare = new Hono().get("/users/:id", (c) => {
  const id = c.req.param("id");
  if (id === "1") return c.json(loadUser(id));
  const headers = { "content-type": "application/problem+json" };
  throw new HTTPException(404, {
    res: new Response(JSON.stringify(problemFor(id)), { status: 404, headers }),
  });
});

bare.get("/large", (c) => c.json(LARGE));
bare.get("/add/:id", (c) => {
  const id = c.req.param("id");
  const message = `${id} is taken`;
  const problem = {
    type: "about:blank",
    title: "Conflict",
    status: 409,
    detail: message,
    error: { name: "User.Taken", message, id },
  };
  return c.json(problem, 409, { "Content-Type": "application/problem+json" });
});

export async function run(): Promise<Verdict[]> {
  const failure = await compareFetches("A declared 404 through Hono", "/users/7", {
    Mishap: ours.fetch,
    "HTTPException with res": bare.fetch,
  });
  const success = await compareFetches("A success through Hono", "/users/1", {
    Mishap: ours.fetch,
    bare: bare.fetch,
  });
  const both = { Mishap: ours.fetch, bare: bare.fetch };
  const conflict = await compareFetches("A declared 409 through Hono", "/add/7", both);
  const large = await compareFetches("A success of 100 KB through Hono", "/large", both);
  return [
    atLeast(
      "a 404 through Hono, against HTTPException with res",
      1.5,
      failure["HTTPException with res"],
      failure.Mishap,
    ),
    atLeast("a 409 through Hono, against c.json of the same body", 0.7, conflict.bare, conflict.Mishap),
    atLeast("a success through Hono, against bare", 0.95, success.bare, success.Mishap),
    atLeast("a success of 100 KB through Hono, against bare", 0.9, large.bare, large.Mishap),
  ];
}

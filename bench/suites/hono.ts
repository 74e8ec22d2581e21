import { Ok } from "@mishap/core";
import { verbatim } from "@mishap/core/catalog";
import { createHonoAdapter } from "@mishap/hono";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { atLeast, timesAsFast, type Verdict } from "../compare.ts";
import { compareFetches } from "./fetching.ts";
import { addUser, catalog, findUser, LARGE, loadUser, problemFor } from "./fixtures.ts";

// `verbatim` holds for as long as its object lives, so its route gives it a new list each time.
const errors = createHonoAdapter(catalog);
const ours = new Hono()
  .onError(errors.onError)
  .get("/users/:id", (c) => errors.respond(c, findUser(c.req.param("id"))))
  .get("/add/:id", (c) => errors.respond(c, addUser(c.req.param("id"))))
  .get("/large", (c) => errors.respond(c, Ok(LARGE)))
  .get("/verbatim", (c) => errors.respond(c, Ok(verbatim([...LARGE]))));

const bare = new Hono().get("/users/:id", (c) => {
  const id = c.req.param("id");
  if (id === "1") return c.json(loadUser(id));
  const headers = { "content-type": "application/problem+json" };
  throw new HTTPException(404, {
    res: new Response(JSON.stringify(problemFor(id)), { status: 404, headers }),
  });
});

bare.get("/large", (c) => c.json(LARGE));
bare.get("/verbatim", (c) => c.json([...LARGE]));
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
  const skipped = await compareFetches("A verbatim success of 100 KB through Hono", "/verbatim", both);
  return [
    atLeast(
      "a 404 through Hono, against HTTPException with res",
      1.5,
      failure["HTTPException with res"],
      failure.Mishap,
    ),
    timesAsFast("a 409 through Hono, against c.json of the same body", conflict.bare, conflict.Mishap),
    timesAsFast("a success through Hono, against bare", success.bare, success.Mishap),
    timesAsFast("a success of 100 KB through Hono, against bare", large.bare, large.Mishap),
    atLeast("a verbatim success of 100 KB through Hono, against bare", 0.97, skipped.bare, skipped.Mishap),
  ];
}

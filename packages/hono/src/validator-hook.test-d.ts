import { sValidator } from "@hono/standard-validator";
import { zValidator } from "@hono/zod-validator";
import { Hono } from "hono";
import { hc } from "hono/client";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { validatorHook } from "./index.ts";

const Item = z.object({ id: z.string() });
const app = new Hono()
  .post("/items", sValidator("json", Item, validatorHook), (c) => c.json(c.req.valid("json"), 201))
  .put("/items", zValidator("json", Item, validatorHook), (c) => c.json(c.req.valid("json"), 200));

const { items } = hc<typeof app>("");

// `validatorHook` adds its 400, as the validators' own hooks do.
const posted = await items.$post({ json: { id: "" } });
if (posted.status === 400)
  expectTypeOf((await posted.json()).error.name).toEqualTypeOf<"Validation.Failed">();

const put = await items.$put({ json: { id: "" } });
if (put.status === 400) expectTypeOf((await put.json()).error.name).toEqualTypeOf<"Validation.Failed">();

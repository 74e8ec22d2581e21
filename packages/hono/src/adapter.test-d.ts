import { sValidator } from "@hono/standard-validator";
import { zValidator } from "@hono/zod-validator";
import { Ok, type Result, type UnwrapErr, type UnwrapOk, unwrap } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { type ClientError, fetchResult, fromResponse } from "@mishap/core/client";
import { DbError, dbRules, fromDatabaseError } from "@mishap/core/presets";
import { type Context, Hono } from "hono";
import { hc, type InferResponseType } from "hono/client";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { AppError, createCatalog, OtherError } from "../../../fixtures/catalog.ts";
import { createHonoAdapter, validatorHook } from "./index.ts";

const errors = createHonoAdapter(createCatalog());
const find = async (id: string) => (id ? Ok({ id, at: new Date() }) : AppError.NotFound({ id }));
const remove = (id: string) =>
  id === "a" ? Ok() : id ? AppError.TooFast({ wait: id }) : AppError.Broken({ cause: id });
const Item = z.object({ id: z.string() });

const app = new Hono<{ Variables: { user: string } }>()
  .onError(errors.onError)
  .notFound(errors.notFound)
  .use(errors.middleware)
  .get("/items/:id", async (c) => errors.respond(c, await find(c.req.param("id"))))
  .delete("/items/:id", (c) => errors.respond(c, remove(c.req.param("id"))))
  .post("/items", sValidator("json", Item, validatorHook), (c) =>
    errors.respond(c, Ok(c.req.valid("json").id), { status: 201 }),
  )
  .put("/items", zValidator("json", Item, validatorHook), (c) =>
    errors.respond(c, Ok(c.req.valid("json").id)),
  )
  // @ts-expect-error the catalog lacks it
  .get("/other", (c) => errors.respond(c, OtherError.Gone()))
  // @ts-expect-error a promise needs its await
  .get("/promise", (c) => errors.respond(c, find("")));

const { items } = hc<typeof app>("");
type NotFound = Readonly<{ name: "App.NotFound"; message: string; id: string }>;

const response = await items[":id"].$get({ param: { id: "7" } });
expectTypeOf(response.status).toEqualTypeOf<200 | 404>();
if (response.status === 404) expectTypeOf((await response.json()).error).toEqualTypeOf<NotFound>();
expectTypeOf<InferResponseType<typeof items.$post, 201>>().toEqualTypeOf<string>();

const found = await fromResponse(items[":id"].$get({ param: { id: "7" } }));
expectTypeOf(found).toEqualTypeOf<Result<{ id: string; at: string }, NotFound | ClientError>>();

const text = await fromResponse(items[":id"].$get({ param: { id: "7" } }), async (ok) => {
  expectTypeOf(ok.status).toEqualTypeOf<200>();
  return (await ok.json()).at;
});
expectTypeOf(text).toEqualTypeOf<Result<string, NotFound | ClientError>>();

const removed = await fromResponse(items[":id"].$delete({ param: { id: "7" } }));
expectTypeOf<UnwrapOk<typeof removed>>().toEqualTypeOf<undefined>();
expectTypeOf<Exclude<UnwrapErr<typeof removed>, ClientError>["name"]>().toEqualTypeOf<"App.TooFast">();

expectTypeOf(await fromResponse(items.$put({ json: { id: "" } }))).toEqualTypeOf<
  Result<string, ClientError>
>();
expectTypeOf(await fromResponse(items.$post({ json: { id: "" } }))).toEqualTypeOf<
  Result<string, ClientError>
>();
expectTypeOf(await fromResponse(fetch(""))).toEqualTypeOf<Result<unknown, ClientError>>();
expectTypeOf(await fromResponse<number, NotFound>(fetch(""))).toEqualTypeOf<
  Result<number, NotFound | ClientError>
>();
expectTypeOf(await fetchResult<number, NotFound>("")).toEqualTypeOf<Result<number, NotFound | ClientError>>();

// Generic code can answer too.
export const reply = <T>(c: Context, result: Result<T, NotFound>): Response => errors.respond(c, result);

// A list or record of Results holds public errors, `format` decides the body, and a guard adds its errors.
const legacy = createHonoAdapter(createCatalog(), {
  format: (problem) => ({ success: false as const, message: problem.detail }),
  onError: ({ context }) => context.req.path,
});
type Tree = { children: Tree[]; label: string };
const signedIn = errors.guard((c: Context<{ Variables: { user: string } }>) =>
  c.get("user") ? Ok() : AppError.SignedOut(),
);
const more = new Hono<{ Variables: { user: string } }>()
  .use(
    signedIn,
    errors.guard(async (c) => (c.req.query("key") ? Ok() : AppError.SignedOut())),
  )
  .get("/list", (c) => errors.respond(c, Ok([remove("")])))
  .get("/record", async (c) => errors.respond(c, Ok({ page: { a: await find("") } })))
  .get("/tree", (c) => errors.respond(c, Ok({ children: [], label: "" } as Tree)))
  .get("/legacy", async (c) => legacy.respond(c, await find("")));
const client = hc<typeof more>("");

const list = await fromResponse(client.list.$get());
type ListError = NonNullable<UnwrapOk<typeof list>[number]["error"]>;
expectTypeOf<ListError["name"]>().toEqualTypeOf<"App.TooFast" | "Unexpected">();
expectTypeOf<keyof Extract<ListError, { name: "App.TooFast" }>>().toEqualTypeOf<
  "name" | "message" | "retryable"
>();
expectTypeOf(unwrap(await fromResponse(client.record.$get())).page.a.error).toEqualTypeOf<NotFound | null>();
expectTypeOf(unwrap(await fromResponse(client.tree.$get())).children.at(0)?.label).toEqualTypeOf<
  string | undefined
>();
expectTypeOf<InferResponseType<typeof client.legacy.$get, 404>>().toEqualTypeOf<{
  success: false;
  message: string;
}>();
// @ts-expect-error the catalog lacks it
errors.guard(() => OtherError.Gone());

// What `convert` can make of a throw is in every route's type.
const converting = createHonoAdapter(
  defineCatalog({ errors: [DbError], rules: dbRules, convert: [fromDatabaseError] }),
);
const saves = new Hono()
  .post("/now", (c) => converting.respond(c, Ok(1)))
  .post("/later", async (c) => converting.respond(c, Ok(1)));
for (const route of ["now", "later"] as const) {
  const { data, error } = await fromResponse(hc<typeof saves>("")[route].$post());
  expectTypeOf(data).toEqualTypeOf<number | null>();
  expectTypeOf<"Db.UniqueViolation">().toExtend<NonNullable<typeof error>["name"]>();
  expectTypeOf<string>().not.toExtend<NonNullable<typeof error>["name"]>();
}

expectTypeOf(await items[":id"].$get({ param: { id: "7" } }).then(fromResponse)).toEqualTypeOf<
  typeof found
>();

import { EventEmitter, on } from "node:events";
import { Readable } from "node:stream";
import { Ok } from "@mishap/core";
import { resultSchema } from "@mishap/core/validation";
import { createTrpcAdapter } from "@mishap/trpc";
import { fromTrpc } from "@mishap/trpc/client";
import * as Sentry from "@sentry/node";
import { createTRPCClient, httpBatchStreamLink, httpLink, safe } from "@trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { observable } from "@trpc/server/observable";
import { createOpenApiHttpHandler, generateOpenApiDocument } from "trpc-to-openapi";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ZodError, z } from "zod";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";
import { startSentry } from "../../fixtures/sentry.ts";

const missing = AppError.NotFound({ id: "7", cause: new Error("SECRET") });
const broken = AppError.Broken({ cause: new Error("SECRET") });
const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };
const Item = z.object({ id: z.string() });
const same = (value) => value;

/** Serves one procedure, on stock tRPC or with Mishap. `format` is the app's formatter, over whichever shape there is. */
async function serve(side, define, { format = same, link = httpLink, createContext } = {}) {
  const [reports, seen] = [[], []];
  const catalog = createCatalog();
  const errors = createTrpcAdapter(catalog, { onError: (report) => reports.push(report) });
  const isOurs = side === "ours";
  const t = initTRPC.create({
    isDev: false,
    errorFormatter: (options) => format(isOurs ? errors.errorFormatter(options) : options.shape, options),
  });
  const ours = isOurs ? errors.middleware : ({ next }) => next();
  const router = t.router({
    run: define({ t, errors, ours, procedure: t.procedure.use(ours), handle: isOurs ? errors.handle : same }),
  });
  const url = await listen(
    createHTTPHandler({ router, createContext, onError: ({ error }) => seen.push(error) }),
  );
  const { run } = createTRPCClient({ links: [link({ url })] });
  return { url, run, reports, seen, router, catalog };
}

function crashHere() {
  throw new Error("SECRET");
}

describe.each(["stock", "ours"])("%s", (side) => {
  describe.each([
    ["with handle", ({ handle }) => handle],
    ["without handle", () => same],
  ])("%s", (_, pick) => {
    test("the app's onError has a crash's stack and cause", async () => {
      const { run, seen } = await serve(side, (tools) => pick(tools)(tools.procedure.query(crashHere)));
      await safe(run.query());
      expect(seen[0].stack.split("\n")[1]).toContain("crashHere");
      expect([seen[0].cause.message, seen[0].message]).toEqual([
        "SECRET",
        side === "ours" ? MASKED.message : "SECRET",
      ]);
    });

    test.each(["first", "last"])("Sentry's middleware, %s, captures the crash", async (order) => {
      const take = startSentry(Sentry);
      const { run } = await serve(side, (tools) => {
        const [a, b] = [Sentry.trpcMiddleware(), tools.ours][order === "first" ? "slice" : "toReversed"]();
        return pick(tools)(tools.t.procedure.use(a).use(b).query(crashHere));
      });
      await safe(run.query());
      const [event, ...others] = await take();
      expect([others, event.exception.values[0].value]).toEqual([[], "SECRET"]);
      expect(event.exception.values.map(({ stacktrace }) => stacktrace.frames.at(-1).function)).toEqual([
        "crashHere",
        "crashHere",
      ]);
    });

    test("the T3 template's formatter finds zod's error", async () => {
      const format = (shape, { error }) => ({
        ...shape,
        data: {
          ...shape.data,
          zodError: error.cause instanceof ZodError ? z.flattenError(error.cause) : null,
        },
      });
      const { run } = await serve(side, (tools) => pick(tools)(tools.procedure.input(Item).query(() => 1)), {
        format,
      });
      expect((await safe(run.query({})))[1].data.zodError.fieldErrors.id).toHaveLength(1);
    });

    test("a formatter knows the app's own subclass of TRPCError", async () => {
      class Quota extends TRPCError {
        left = 3;
      }
      const format = (shape, { error }) => ({
        ...shape,
        data: { ...shape.data, left: error instanceof Quota && error.left },
      });
      const refuse = throwing(new Quota({ code: "FORBIDDEN", message: "Used up" }));
      const { run } = await serve(side, (tools) => pick(tools)(tools.procedure.query(refuse)), { format });
      expect((await safe(run.query()))[1]).toMatchObject({
        message: "Used up",
        data: { left: 3, httpStatus: 403 },
      });
    });

    test.each(["before", "after"])(
      "tRPC's own .errors(), %s our middleware, keeps its shape",
      async (order) => {
        const claim = ({ error, shape }) =>
          error.cause instanceof RangeError
            ? { ...shape, message: "Too far", data: { httpStatus: 422, kind: "range" } }
            : undefined;
        const { run } = await serve(side, (tools) => {
          const builder =
            order === "before"
              ? tools.t.procedure.errors(claim).use(tools.ours)
              : tools.procedure.errors(claim);
          return pick(tools)(builder.query(throwing(new RangeError("SECRET"))));
        });
        expect((await safe(run.query()))[1]).toMatchObject({ message: "Too far", data: { kind: "range" } });
      },
    );

    test("a subscriber that leaves is no failure", async () => {
      const emitter = new EventEmitter();
      const { url, reports, seen } = await serve(side, (tools) =>
        pick(tools)(
          tools.procedure.subscription(async function* ({ signal }) {
            for await (const [event] of on(emitter, "x", { signal })) yield event;
          }),
        ),
      );
      const leave = new AbortController();
      await fetch(`${url}/run`, { signal: leave.signal });
      await vi.waitFor(() => expect(emitter.listenerCount("x")).toBe(1));
      leave.abort();
      await vi.waitFor(() => expect(emitter.listenerCount("x")).toBe(0));
      await new Promise((done) => setTimeout(done, 20));
      expect([reports, seen]).toEqual([[], []]);
    });

    test("a deliberate 503 keeps its status", async () => {
      const down = throwing(new TRPCError({ code: "SERVICE_UNAVAILABLE", message: "SECRET" }));
      const { run } = await serve(side, (tools) => pick(tools)(tools.procedure.query(down)));
      const [, error] = await safe(run.query());
      expect([error.meta.response.status, error.data.code]).toEqual([503, "SERVICE_UNAVAILABLE"]);
      expect(error.message).toBe(side === "ours" ? MASKED.message : "SECRET");
    });

    test("a middleware that recovers from a crash leaves nothing to report", async () => {
      const recover = async ({ next }) => ({ ...(await next()), ok: true, data: "fallback" });
      const { run, reports } = await serve(side, (tools) =>
        pick(tools)(tools.procedure.use(recover).query(crashHere)),
      );
      expect([await run.query(), reports]).toEqual(["fallback", []]);
    });

    test("a job's row is data", async () => {
      const row = { id: 1, status: "failed", data: null, error: { name: "Timeout", message: "Too slow" } };
      const { run } = await serve(side, ({ procedure, handle }) => handle(procedure.query(() => [row])));
      const alone = await serve(side, ({ procedure }) => procedure.query(() => row));
      expect([await run.query(), await alone.run.query()]).toEqual([[row], row]);
    });
  });
});

describe.each([
  ["a plain schema", ({ errors }, builder, work) => errors.withOutput(builder(Item)).mutation(work)],
  ["a plain schema under handle", ({ handle }, builder, work) => handle(builder(Item).mutation(work))],
  ["resultSchema", ({ handle }, builder, work) => handle(builder(resultSchema(Item)).mutation(work))],
  [
    "the app's own schema of a Result",
    ({ handle }, builder, work) =>
      handle(builder(z.object({ data: Item.nullable(), error: z.any() })).mutation(work)),
  ],
])("output, with %s", (_, build) => {
  test.each([
    [Ok({ id: "1", hash: "SECRET" }), Ok({ id: "1" }), ["commit", "commit"]],
    [missing, { error: NOT_FOUND }, ["rollback", "rollback"]],
    [Ok({ id: 1 }), { error: MASKED }, ["commit", "rollback"]],
  ])("and a transaction on each side of it (%#)", async (result, answer, ends) => {
    const hooks = [];
    const transaction = async ({ next }) => {
      const outcome = await next();
      hooks.push(outcome.ok ? "commit" : "rollback");
      return outcome;
    };
    const { run, reports } = await serve("ours", (tools) =>
      build(
        tools,
        (schema) => tools.procedure.use(transaction).output(schema).use(transaction),
        () => result,
      ),
    );
    const given = await fromTrpc(run.mutate());
    expect([given, hooks, reports.length]).toMatchObject([answer, ends, answer.error ? 1 : 0]);
    expect(JSON.stringify(given)).not.toContain("SECRET");
  });
});

test("trpc-to-openapi describes and serves a procedure that returns Results", async () => {
  const { router } = await serve("ours", ({ errors, procedure }) =>
    errors
      .withOutput(
        procedure
          .meta({ openapi: { method: "GET", path: "/items/{id}" } })
          .input(Item)
          .output(Item),
      )
      .query(({ input }) => (input.id === "1" ? Ok(input) : missing)),
  );
  const document = generateOpenApiDocument(router, { title: "Items", version: "1", baseUrl: "/" });
  expect(
    document.paths["/items/{id}"].get.responses[200].content["application/json"].schema.required,
  ).toEqual(["id"]);
  const url = await listen(createOpenApiHttpHandler({ router }));
  expect(await (await fetch(`${url}/items/1`)).json()).toEqual({ id: "1" });
  const refused = await fetch(`${url}/items/7`);
  expect([refused.status, (await refused.json()).message]).toEqual([404, "No item 7"]);
});

test.each([
  ["a ReadableStream", (items) => ReadableStream.from(items)],
  ["a Node stream", (items) => Readable.from(items)],
  ["an observable", (items) => observable((out) => void items.map((item) => out.next(item)))],
])("a subscription that returns %s of Results is opened", async (_, make) => {
  const { url, reports } = await serve("ours", ({ handle, procedure }) =>
    handle(procedure.subscription(() => make([Ok(1), broken]))),
  );
  const text = await (await fetch(`${url}/run`)).text();
  expect([text.includes("SECRET"), /"name":"Unexpected"/.test(text), reports.length]).toEqual([
    false,
    true,
    1,
  ]);
});

test("an Err in a streamed response's promise, stream or ReadableStream is answered", async () => {
  async function* items() {
    yield broken;
  }
  const link = httpBatchStreamLink;
  const nested = await serve(
    "ours",
    ({ handle, procedure }) =>
      handle(procedure.query(() => Ok({ later: Promise.resolve(missing), items: items() }))),
    { link },
  );
  const data = await nested.run.query();
  expect([await data.later, await Array.fromAsync(data.items)]).toMatchObject([
    { error: NOT_FOUND },
    [{ error: MASKED }],
  ]);
  const web = await serve(
    "ours",
    ({ handle, procedure }) => handle(procedure.query(() => ReadableStream.from([broken]))),
    { link },
  );
  expect((await fromTrpc(Array.fromAsync(await web.run.query()))).error).toMatchObject(MASKED);
});

test.each([0, 1, 50])("with Error.stackTraceLimit changed to %i, a thrown 404 stays one", async (limit) => {
  const { run } = await serve("ours", ({ procedure }) => procedure.query(throwing(missing.error)));
  await safe(run.query());
  const before = Error.stackTraceLimit;
  onTestFinished(() => void Object.assign(Error, { stackTraceLimit: before }));
  Error.stackTraceLimit = limit;
  expect((await fromTrpc(run.query())).error).toEqual(NOT_FOUND);
});

test.each([
  [() => missing, 404],
  [throwing(missing.error), 404],
  [() => broken, 500],
  [crashHere, 500],
])("the catalog reads what createCaller threw (%#)", async (work, status) => {
  const { router, catalog } = await serve("ours", ({ handle, procedure }) => handle(procedure.query(work)));
  expect(catalog.resolve(await router.createCaller({}).run().catch(same)).status).toBe(status);
});

test("the T3 template's context gives the language", async () => {
  const createContext = () => ({ headers: new Headers({ "accept-language": "de" }) });
  const { run } = await serve("ours", ({ handle, procedure }) => handle(procedure.query(() => missing)), {
    createContext,
  });
  expect((await fromTrpc(run.query())).error.message).toBe("Kein Artikel 7");
});

test.each([
  [Ok({ user: "ada" }), Ok("ada!"), 0],
  [AppError.SignedOut(), { error: { name: "App.SignedOut" } }, 1],
  [false, { error: MASKED }, 1],
])("a chain of guards, whose first gives %o", async (first, answer, count) => {
  const { run, reports } = await serve("ours", ({ errors, procedure }) => {
    const signedIn = errors.guard(procedure, () => first);
    return errors.handle(
      errors
        .guard(signedIn, async ({ ctx }) => Ok({ loud: `${ctx.user}!` }))
        .query(({ ctx }) => Ok(ctx.loud)),
    );
  });
  expect([await fromTrpc(run.query()), reports.length]).toMatchObject([answer, count]);
});

test("handle refuses a procedure that tRPC built in a way that it does not know", () => {
  const procedure = initTRPC
    .create()
    .procedure.output(Item)
    .query(() => Ok({ id: "1" }));
  procedure._def.middlewares[0]._type = "renamed";
  expect(() => createTrpcAdapter(createCatalog()).handle(procedure)).toThrow(
    "does not know how this version of tRPC",
  );
});

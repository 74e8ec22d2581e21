import { Ok, type Result, type UnwrapErr } from "@mishap/core";
import { type BuiltInError, defineCatalog } from "@mishap/core/catalog";
import type { ClientError } from "@mishap/core/client";
import { DbError, dbRules, fromDatabaseError } from "@mishap/core/presets";
import { resultSchema } from "@mishap/core/validation";
import { QueryClient, useMutation, useQuery } from "@tanstack/react-query";
import { createTRPCClient, safe } from "@trpc/client";
import { initTRPC, tracked } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import superjson from "superjson";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { AppError, createCatalog, OtherError } from "../../../fixtures/catalog.ts";
import { fromTrpc } from "./client/index.ts";
import { createTrpcAdapter } from "./index.ts";

const errors = createTrpcAdapter(createCatalog());
const t = initTRPC
  .context<{ user: string }>()
  .create({ errorFormatter: errors.errorFormatter, transformer: superjson });
const procedure = t.procedure.use(errors.middleware);
const find = async (id: string) => (id ? Ok({ id, at: new Date() }) : AppError.NotFound({ id }));
const Item = z.object({ id: z.string() });

const router = t.router({
  items: t.router({
    find: errors.handle(procedure.input(z.string()).query(({ input, ctx }) => find(input + ctx.user))),
  }),
  save: errors.handle(procedure.mutation(({ ctx }) => (ctx.user ? Ok(1) : AppError.TooFast({ wait: "1" })))),
  checked: errors.handle(procedure.output(resultSchema(Item, AppError.NotFound)).query(() => find(""))),
  loose: errors.handle(procedure.output(resultSchema(Item)).query(() => find(""))),
  plain: errors.handle(procedure.query(() => "text")),
  events: errors.handle(
    procedure.subscription(async function* () {
      yield await find("");
    }),
  ),
  resumable: errors.handle(
    procedure.subscription(async function* () {
      yield tracked("a", await find(""));
    }),
  ),
});
createHTTPHandler({ router, responseMeta: errors.responseMeta, createContext: () => ({ user: "" }) });

// @ts-expect-error the catalog lacks it
errors.handle(procedure.query(() => OtherError.Gone()));

const client = createTRPCClient<typeof router>({ links: [] });
type Found = { id: string; at: Date };
type NotFound = Readonly<{ name: "App.NotFound"; message: string; id: string }>;
type OwnNames<R> = Exclude<UnwrapErr<Awaited<R>>, ClientError> extends { name: infer Name } ? Name : never;

// A procedure's client sees its own errors, and no other procedure's.
expectTypeOf(await fromTrpc(client.items.find.query("7"))).toEqualTypeOf<
  Result<Found, NotFound | ClientError>
>();
const saved = fromTrpc(client.save.mutate());
expectTypeOf<OwnNames<typeof saved>>().toEqualTypeOf<"App.TooFast">();
expectTypeOf(await fromTrpc(client.plain.query())).toEqualTypeOf<Result<string, ClientError>>();
expectTypeOf(await fromTrpc(client.checked.query())).toEqualTypeOf<
  Result<{ id: string }, NotFound | ClientError>
>();
const loose = fromTrpc(client.loose.query());
expectTypeOf<"App.Down">().toExtend<OwnNames<typeof loose>>();

// So do stock clients.
expectTypeOf(await client.items.find.query("7")).toEqualTypeOf<Found>();
expectTypeOf((await safe(client.items.find.query("7")))[1]?.data?.error).toEqualTypeOf<
  NotFound | BuiltInError | undefined
>();
const trpc = createTRPCOptionsProxy<typeof router>({ client, queryClient: new QueryClient() });
const query = useQuery(trpc.items.find.queryOptions("7"));
expectTypeOf(query.data).toEqualTypeOf<Found | undefined>();
expectTypeOf(query.error?.data?.error).toEqualTypeOf<NotFound | BuiltInError | undefined>();
expectTypeOf(useMutation(trpc.save.mutationOptions()).error?.data?.error.name).toEqualTypeOf<
  "App.TooFast" | BuiltInError["name"] | undefined
>();
expectTypeOf(await router.createCaller({ user: "" }).items.find("7")).toEqualTypeOf<Found>();

client.events.subscribe(undefined, {
  onData: (item) => void expectTypeOf(item).toEqualTypeOf<Found>(),
  onError: (error) =>
    void expectTypeOf(error.data?.error).toEqualTypeOf<NotFound | BuiltInError | undefined>(),
});
client.resumable.subscribe(undefined, {
  onData: (item) => void expectTypeOf(item.data).toEqualTypeOf<Found>(),
});

// A guard's errors are in the type of every procedure on it, through a chain of guards too.
const signedIn = errors.guard(procedure, ({ ctx }) =>
  ctx.user ? Ok({ account: { id: 1 } }) : AppError.SignedOut(),
);
const paced = errors.guard(signedIn, async ({ ctx }) =>
  ctx.account.id ? Ok() : AppError.TooFast({ wait: "1" }),
);
const limited = procedure.errors(({ shape }) => ({
  ...shape,
  data: { ...shape.data, kind: "limit" as const },
}));
const more = createTRPCClient<typeof moreRouter>({ links: [] });
const moreRouter = t.router({
  mine: errors.handle(paced.query(({ ctx }) => find(ctx.user + ctx.account.id))),
  own: errors.handle(limited.query(() => find(""))),
  data: errors.withOutput(signedIn.input(z.string()).output(Item)).query(({ input }) => find(input)),
  batch: errors.handle(procedure.query(async () => Ok([await find(""), AppError.Broken({ cause: 1 })]))),
});
const mine = fromTrpc(more.mine.query());
expectTypeOf<OwnNames<typeof mine>>().toEqualTypeOf<"App.NotFound" | "App.SignedOut" | "App.TooFast">();
// @ts-expect-error the catalog lacks it
errors.guard(procedure, () => OtherError.Gone());
// @ts-expect-error a guard returns a Result
errors.guard(procedure, () => true);

// tRPC's own .errors() keeps its type beside ours.
const own = (await safe(more.own.query()))[1]?.data;
if (own && "kind" in own) expectTypeOf(own.kind).toEqualTypeOf<"limit">();
else expectTypeOf(own?.error).toEqualTypeOf<NotFound | BuiltInError | undefined>();

// A plain output schema is the data's.
const checked = fromTrpc(more.data.query("7"));
expectTypeOf((await checked).data).toEqualTypeOf<{ id: string } | null>();
expectTypeOf<OwnNames<typeof checked>>().toEqualTypeOf<"App.NotFound" | "App.SignedOut">();
// @ts-expect-error the data does not fit the schema
errors.withOutput(procedure.output(Item)).query(() => Ok({ id: 1 }));
// @ts-expect-error the catalog lacks it
errors.withOutput(procedure.output(Item)).query(() => OtherError.Gone());

// An Err inside a success holds the public error.
expectTypeOf((await more.batch.query())[0]?.error?.name).toEqualTypeOf<
  "App.NotFound" | "Unexpected" | undefined
>();

declare const page: { data: number[]; error: string | null; nextCursor: string };
// @ts-expect-error it would arrive without its cursor
errors.handle(procedure.query(() => page));

// What the app's formatter adds stays in the type.
const t3 = initTRPC.create({
  errorFormatter(options) {
    const shape = errors.errorFormatter(options);
    return { ...shape, data: { ...shape.data, zodError: null as string[] | null } };
  },
});
const t3Router = t3.router({ find: errors.handle(t3.procedure.query(() => find(""))) });
const t3Failure = (await safe(createTRPCClient<typeof t3Router>({ links: [] }).find.query()))[1]?.data;
expectTypeOf(t3Failure?.zodError).toEqualTypeOf<string[] | null | undefined>();
expectTypeOf(t3Failure?.error).toEqualTypeOf<NotFound | BuiltInError | undefined>();

// What `convert` can make of a throw is in every procedure's type.
const converting = createTrpcAdapter(
  defineCatalog({ errors: [DbError], rules: dbRules, convert: [fromDatabaseError] }),
);
const db = initTRPC.create({ errorFormatter: converting.errorFormatter });
const saves = db.router({ save: converting.handle(db.procedure.mutation(() => Ok(1))) });
const stored = await fromTrpc(createTRPCClient<typeof saves>({ links: [] }).save.mutate());
expectTypeOf<"Db.UniqueViolation">().toExtend<UnwrapErr<typeof stored>["name"]>();
expectTypeOf<string>().not.toExtend<UnwrapErr<typeof stored>["name"]>();

import { Ok, type Result, type UnwrapErr } from "@mishap/core";
import type { BuiltInError } from "@mishap/core/catalog";
import type { ClientError } from "@mishap/core/client";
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

/** What a user may export with an inferred type, from modules that import as little as they can. */
export const EXPORTED = {
  "adapters.ts": `
import { createExpressAdapter } from "@mishap/express";
import { createFastifyAdapter } from "@mishap/fastify";
import { createFetchAdapter } from "@mishap/fetch";
import { createNestAdapter } from "@mishap/nest";
import { createGraphqlAdapter } from "@mishap/graphql";
import { createHonoAdapter } from "@mishap/hono";
import { createNextAdapter } from "@mishap/next";
import { createTaskAdapter } from "@mishap/task";
import { createTrpcAdapter } from "@mishap/trpc";
import { initTRPC } from "@trpc/server";
import { catalog } from "./errors.ts";
import { findUser } from "./users.ts";
export const [http, web, graph, next] = [createHonoAdapter(catalog), createExpressAdapter(catalog), createGraphqlAdapter(catalog), createNextAdapter(catalog)];
export const [fast, edge, nest] = [createFastifyAdapter(catalog), createFetchAdapter(catalog), createNestAdapter(catalog)];
export const rpc = createTrpcAdapter(catalog);
export const t = initTRPC.create({ errorFormatter: rpc.errorFormatter });
export const guarded = rpc.guard(t.procedure, () => findUser("1"));
export const router = t.router({ user: rpc.handle(guarded.query(() => findUser("1"))) });
export const resolver = graph.handle(() => findUser("1"));
export const action = next.action(findUser);
export const tasks = createTaskAdapter(catalog);
export const [ran, outcome] = [tasks.run(() => findUser("1")), tasks.result(() => findUser("1"))];
export const resolution = catalog.resolve(1);
export const error = resolution.error;`,

  "queries.ts": `
import { createQueryFactories } from "@mishap/react/query";
import { QueryClient } from "@tanstack/react-query";
import { findUser } from "./users.ts";
export const { defineQuery, defineInfiniteQuery, defineMutation } = createQueryFactories(new QueryClient());
export const query = defineQuery({ queryKey: ["user"], queryFn: () => findUser("1") }).options;
export const pages = defineInfiniteQuery({ queryKey: ["users"], queryFn: () => findUser("1"), initialPageParam: 0, getNextPageParam: () => 1 }).options;
export const mutation = defineMutation({ mutationFn: findUser }).options;`,

  "wrappers.ts": `
import { defineErrors, partitionResults, type Result, resolve, tryAsync, trySync } from "@mishap/core";
import { defineRules } from "@mishap/core/catalog";
import { fromResponse } from "@mishap/core/client";
import { all, andThen, gen, map, mapErr, retry, toTuple, withTimeout } from "@mishap/core/flow";
import { decodeError, type StandardSchema, validate } from "@mishap/core/validation";
import { createLogger, createRedactor, memorySink } from "@mishap/logging";
type Any = Result<unknown, unknown>;
const CartError = defineErrors("Cart", { Slow: (f: { s: number }) => ({ message: "", ...f }) });
export const rules = defineRules(CartError, { "Cart.Slow": { status: 429, headers: (e) => ({ a: String(e.s) }) } });
export const check = <S extends StandardSchema>(schema: S, input: unknown) => validate(schema, input);
export const decode = <S extends Record<string, StandardSchema>>(schemas: S) => decodeError(schemas, 1);
export const attempt = <T, C extends Any>(work: () => T, recover: () => C) => [trySync({ try: () => [work()], catch: recover }), tryAsync({ try: work, catch: recover })] as const;
export const steps = <R extends Any>(r: R) => [map(r, (x) => [x]), mapErr(r, () => 1), andThen(r, () => r), all([r]), toTuple(r), resolve(r), partitionResults([r])] as const;
export const lists = <G extends Any[]>(group: G) => all(group);
export const slow = <R extends Any>(work: () => R) => [retry(work), withTimeout(work, 1), gen(function* ($) { return yield* $(work()); })] as const;
export const undo = <T>(held: T) => gen(function* ($) { $.onErr(() => held); return held; });
export const read = <T>() => fromResponse<T>(fetch("/"));
export const [log, redactor] = [createLogger(memorySink()), createRedactor()];`,
};

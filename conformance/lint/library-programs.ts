// Programs for the table of libraries, against their real types. Each statement is one line of a module.

export type Library = {
  /** The module's path, for a framework that finds its files by name. */
  readonly file?: string;
  /** What its package.json lists. */
  readonly dependency?: string;
  readonly setup: string;
  /** Each statement has one finding, whose message starts with the key. */
  readonly found: Record<string, string[]>;
  readonly clean?: string[];
};

export const PRELUDE = `import { Ok, unwrap } from "@mishap/core"; import { rollbackOnErr } from "@mishap/core/flow"; import { catalog } from "#errors"; import { findUser } from "#users"; const charge = () => findUser("7"); const use = console.log;`;

export const TASKS =
  'import { createTaskAdapter } from "@mishap/task"; const tasks = createTaskAdapter(catalog);';

/** `start` has `WORK` where its callback goes. */
export function transaction(name: string, setup: string, ...starts: string[]): Library {
  return {
    setup,
    found: { [`${name} commits`]: starts.map((start) => `use(${start.replace("WORK", "() => charge()")});`) },
    clean: starts.flatMap((start) => [
      `use(rollbackOnErr((throwing) => ${start.replace("WORK", "throwing(() => charge())")}));`,
      `use(${start.replace("WORK", "async () => unwrap(await charge())")});`,
    ]),
  };
}

/** As `transaction`, for a caller whose fix is `unwrap`. */
function unwrapping(message: string, setup: string, ...calls: string[]): Library {
  return {
    setup,
    found: { [message]: calls.map((call) => `use(${call.replace("WORK", "() => charge()")});`) },
    clean: calls.map((call) => `use(${call.replace("WORK", "async () => { unwrap(await charge()); }")});`),
  };
}

// biome-ignore format: one row for each
const DATABASES: Library[] = [
  {
    setup: 'declare const db: import("drizzle-orm/pglite").PgliteDatabase;',
    found: {
      "Drizzle commits": [
        'use(db.transaction(async (tx) => { await tx.execute("insert"); return charge(); }));',
        "use(db.transaction(charge));",
        "use(rollbackOnErr(() => db.transaction(charge)));",
        "use(rollbackOnErr((throwing) => db.transaction(throwing(async (tx) => tx.transaction(charge)))));",
        "use(db.transaction((tx) => rollbackOnErr((throwing) => tx.transaction(throwing(charge)))));",
      ],
    },
    clean: [
      "use(rollbackOnErr((throwing) => db.transaction(throwing(charge))));",
      "use(rollbackOnErr((throwing) => db.transaction(() => throwing(charge)())));",
      "use(rollbackOnErr((renamed) => { const work = renamed(charge); return db.transaction(work); }));",
      "use(db.transaction(async (tx) => { const result = await charge(); if (result.error) tx.rollback(); return result; }));",
      "use(db.transaction(async () => { const result = await charge(); if (result.error) throw result.error; return result; }));",
      "use(db.transaction(async () => Ok(1)));",
      'use(db.transaction(charge, { accessMode: "read only" }));',
    ],
  },
  {
    setup: `import { AsyncLocalStorage } from "node:async_hooks"; import { Transactional } from "typeorm-transactional"; declare const db: import("drizzle-orm/pglite").PgliteDatabase, runner: import("typeorm").QueryRunner; const storage = new AsyncLocalStorage(); type Work<T> = (tx?: unknown) => Promise<T>;
      const inTransaction = <T>(work: Work<T>) => db.transaction(work);
      class Unit {
        async run<T>(name: string, work: Work<T>) { return db.transaction(async (tx) => { const value = await work(tx); use(name); return value; }); }
        scoped<T>(work: Work<T>) { return db.transaction((tx) => storage.run(tx, work)); }
        nested<T>(work: Work<T>) { return db.transaction((tx) => storage.run(tx, () => work())); }
        @Transactional() decorated<T>(work: Work<T>) { return work(); }
        async manual<T>(work: Work<T>) { await runner.startTransaction(); const value = await work(); await runner.commitTransaction(); return value; }
        safe<T>(work: Work<T>) { return rollbackOnErr((throwing) => db.transaction(throwing(work))); }
        safeInside<T>(work: Work<T>) { return rollbackOnErr((throwing) => db.transaction((tx) => throwing(() => work(tx))())); }
        checked<T>(work: Work<T>) { return db.transaction(async (tx) => { const value = await work(tx); if (Object(value).error) tx.rollback(); return value; }); }
        reading<T>(work: Work<T>) { return db.transaction(work, { accessMode: "read only" }); }
        async after<T>(work: Work<T>) { await db.transaction(async () => use()); return work(); }
      }
      const unit = new Unit();`.replaceAll("\n", ""),
    found: {
      "Drizzle, in `inTransaction`, commits": ["use(inTransaction(() => charge()));"],
      "Drizzle, in `": ['use(unit.run("pay", charge));', "use(unit.scoped(charge));", "use(unit.nested(charge));"],
      "`@Transactional`, in `decorated`, commits": ["use(unit.decorated(charge));"],
      "`manual` commits": ["use(unit.manual(charge));"],
    },
    clean: [...["safe", "safeInside", "checked", "reading", "after"].map((method) => `use(unit.${method}(charge));`), "use(rollbackOnErr((throwing) => inTransaction(throwing(charge))));"],
  },
  transaction("Drizzle", 'declare const db: import("drizzle-orm/mysql2").MySql2Database;', "db.transaction(WORK)"),
  transaction("Prisma", 'declare const db: import("#prisma").PrismaClient;', "db.$transaction(WORK)", "db.$extends({}).$transaction(WORK)"),
  {
    ...transaction("Kysely", 'declare const db: import("kysely").Kysely<object>;', "db.transaction().execute(WORK)", 'db.transaction().setIsolationLevel("serializable").execute(WORK)'),
    clean: ["use(db.connection().execute(charge));", 'use(db.transaction().setAccessMode("read only").execute(charge));'],
  },
  transaction("Knex", 'declare const db: import("knex").Knex;', "db.transaction(WORK)"),
  transaction("Sequelize", 'declare const db: import("sequelize").Sequelize;', "db.transaction(WORK)", "db.transaction({}, WORK)"),
  transaction("TypeORM", 'declare const db: import("typeorm").DataSource;', "db.transaction(WORK)", 'db.manager.transaction("SERIALIZABLE", WORK)'),
  transaction("MikroORM", 'declare const em: import("@mikro-orm/core").EntityManager;', "em.transactional(WORK)"),
  transaction("Postgres.js", 'import postgres from "postgres"; const sql = postgres();', "sql.begin(WORK)"),
  transaction("pg-promise", 'declare const db: import("pg-promise").IDatabase<object>;', "db.tx(WORK)"),
  transaction("PGlite", 'declare const db: import("@electric-sql/pglite").PGlite;', "db.transaction(WORK)"),
  transaction("better-sqlite3", 'declare const db: import("better-sqlite3").Database;', "db.transaction(WORK)"),
  transaction("Bun", 'import "bun"; declare const db: import("bun:sqlite").Database;', "db.transaction(WORK)", "Bun.sql.begin(WORK)"),
  transaction("MongoDB", 'declare const session: import("mongodb").ClientSession;', "session.withTransaction(WORK)"),
  transaction("Mongoose", 'declare const db: import("mongoose").Connection;', "db.transaction(WORK)"),
  transaction("typeorm-transactional", 'import { runInTransaction as run } from "typeorm-transactional";', "run(WORK)"),
  transaction("nestjs-cls", 'declare const host: import("@nestjs-cls/transactional").TransactionHost;', "host.withTransaction(WORK)"),
  ...["typeorm-transactional", "@nestjs-cls/transactional"].map((from) => ({
    setup: `import { Transactional } from "${from}"; import { RollbackOnErr } from "@mishap/nest";`,
    found: { "`@Transactional` commits": ["class A { @Transactional() pay() { return charge(); } }"], "This returns an error": ["class C { @RollbackOnErr(Transactional()) async pay() { const { data, error } = await charge(); return error ? error : data; } }"] },
    clean: ["class D { @RollbackOnErr(Transactional()) pay() { return charge(); } }", "class B { @Transactional() async pay() { return unwrap(await charge()); } find() { return charge(); } }"],
  })),
];

// biome-ignore format: one row for each
const JOBS: Library[] = [
  {
    setup: `${TASKS} import { Worker, type Processor } from "bullmq"; import * as bullmq from "bullmq";`,
    found: {
      "BullMQ completes": ['new Worker("pay", (job) => findUser(job.data));', 'new bullmq.Worker("pay", charge);', "export const pay: Processor = () => charge();"],
    },
    clean: [
      'new Worker("pay", (job) => tasks.run(() => findUser(job.data)));',
      'new Worker("pay", () => tasks.result(charge));',
      'new Worker("pay", async (job) => unwrap(await findUser(job.data)));',
      'new Worker("pay", async () => { const result = await charge(); if (result.error?.name === "User.LoadFailed") throw result.error; return result; });',
    ],
  },
  {
    setup: 'import { WorkerHost } from "@nestjs/bullmq";',
    found: { "BullMQ completes": ["class A extends WorkerHost { process() { return charge(); } }"] },
    clean: ["class B extends WorkerHost { async process() { unwrap(await this.pay()); } pay() { return charge(); } }"],
  },
  unwrapping("Bull completes", 'declare const queue: import("bull").Queue;', "queue.process(WORK)"),
  unwrapping("pg-boss completes", 'declare const boss: import("pg-boss").PgBoss;', 'boss.work("pay", WORK)'),
  unwrapping("Next.js drops", 'import { after } from "next/server.js";', "after(WORK)"),
  unwrapping("node-cron counts", 'import cron, { schedule } from "node-cron";', 'cron.schedule("* * * * *", WORK)', 'schedule("* * * * *", WORK)'),
  {
    setup: `${TASKS} import { Cron } from "@nestjs/schedule"; import { OnEvent } from "@nestjs/event-emitter";`,
    found: {
      "Nest's scheduler counts": ['class A { @Cron("* * * * *") pay() { return charge(); } }', 'class D { @Cron("* * * * *") async pay() { const r = await charge(); if (r.error) return r; use(r.data); } }'],
      "Nest's event emitter drops": [
        'class B { @OnEvent("ordered") pay() { return charge(); } }',
        'class E { @OnEvent("ordered") async pay() { const r = await charge(); if (r.error) return r; use(r.data); } }',
        'class F { @OnEvent("ordered") async pay() { const { error } = await charge(); if (error) return error; } }',
      ],
    },
    clean: ['class C { @Cron("* * * * *") async pay() { const result = await charge(); use(result.error); return result; } }', 'class G { @OnEvent("ordered") pay() { return tasks.run(charge); } }'],
  },
  {
    setup: `${TASKS} import { Injectable, type OnModuleInit } from "@nestjs/common"; import { Command, type CommandBus, EventsHandler, type ICommand, Saga } from "@nestjs/cqrs"; import { map, mergeMap, type Observable } from "rxjs"; declare const bus: CommandBus, db: import("knex").Knex; class Pay extends Command<Awaited<ReturnType<typeof charge>>> {} class Greet extends Command<void> {}`,
    found: {
      "Nest's event bus drops": ["@EventsHandler(Date) class A { handle() { return bus.execute(new Pay()); } }"],
      "A saga drops": ["class B { @Saga() paid = (events: Observable<unknown>): Observable<ICommand> => events.pipe(map(() => new Pay())); }"],
      "Nest goes on": ["class C implements OnModuleInit { onModuleInit() { return charge(); } }", "@Injectable() class D { async onApplicationBootstrap() { const r = await charge(); if (r.error) return r; } }"],
      "Nobody reads": ["use(db.transaction(async () => { await bus.execute(new Pay()); }));"],
      "Knex commits": ["use(db.transaction(() => bus.execute(new Pay())));"],
    },
    clean: [
      "@EventsHandler(Date) class E { handle() { return tasks.run(() => bus.execute(new Pay())); } pay() { return charge(); } }",
      "class F { @Saga() paid = (events: Observable<unknown>) => events.pipe(mergeMap(() => tasks.run(() => bus.execute(new Pay()))), map(() => new Greet())); }",
      "@Injectable() class G { async onModuleInit() { unwrap(await charge()); } }",
    ],
  },
  {
    setup: 'import { type CommandBus, CommandHandler, type QueryBus, QueryHandler } from "@nestjs/cqrs"; declare const bus: CommandBus, queries: QueryBus; class Pay {} class Find {} class Greet {} @CommandHandler(Pay) class A { execute() { return charge(); } } @QueryHandler(Find) class B { execute() { return charge(); } } @CommandHandler(Greet) class C { async execute() { return 1; } }',
    found: {
      "The handler returns a Result": ["await bus.execute(new Pay());", "use(await bus.execute<Pay, { id: string }>(new Pay()));", "{ const query = new Find(); const user = await queries.execute(query); use(user.name); }"],
      "Nobody reads": ["await bus.execute<Pay, Awaited<ReturnType<typeof charge>>>(new Pay());"],
    },
    clean: ["await bus.execute(new Greet());", "use(() => bus.execute(new Pay()), () => bus.execute<Pay>(new Pay()));", "use((await bus.execute(new Pay())).error);"],
  },
  {
    dependency: "@types/aws-lambda", setup: `${TASKS} import type { APIGatewayProxyHandlerV2, Handler } from "aws-lambda";`,
    found: {
      "Lambda counts": ["export const handler: Handler = async () => charge();", "export const pay: Handler = () => charge();", "export async function lambdaHandler() { return charge(); }"],
      "This reply's text": ["export const http: APIGatewayProxyHandlerV2 = async () => ({ statusCode: 200, body: JSON.stringify(await charge()) });"],
    },
    clean: ["export const run: Handler = () => tasks.run(charge);", "export const result: Handler = () => tasks.result(charge);", "export const helper = () => charge();"],
  },
  // Commander's types refuse a promise of a Result.
  { file: "main.js", setup: 'import { program } from "commander";', found: { "Commander exits": ['program.command("pay").action(charge);'] } },
  unwrapping("cac exits", 'import { cac } from "cac";', 'cac().command("pay").action(WORK)'),
  unwrapping("citty exits", 'import { defineCommand } from "citty";', "defineCommand({ run: WORK })"),
];

// biome-ignore format: one row for each
const CLIENTS: Library[] = [
  {
    setup: 'import { queryOptions, useMutation, useQueries, type QueryClient } from "@tanstack/react-query"; import * as vue from "@tanstack/vue-query"; declare const client: QueryClient;',
    found: {
      "TanStack Query keeps": [
        "queryOptions({ queryKey: [], queryFn: charge });",
        "use(client.fetchQuery({ queryKey: [], queryFn: charge }));",
        "useQueries({ queries: [{ queryKey: [], queryFn: charge }] });",
        "vue.useQuery({ queryKey: [], queryFn: charge });",
      ],
      "TanStack Query calls": ["useMutation({ mutationFn: charge, onSuccess: () => use() });", "useMutation({ mutationFn() { return charge(); } });"],
    },
    clean: ["queryOptions({ queryKey: [], queryFn: charge, select: unwrap });"],
  },
  unwrapping("SWR keeps", 'import useSWR from "swr"; import useSWRMutation from "swr/mutation";', 'useSWR("a", WORK)', 'useSWR("a", { fetcher: WORK })', 'useSWRMutation("a", WORK)'),
  unwrapping("p-retry tries", 'import retry from "p-retry";', "retry(WORK)"),
  unwrapping("async-retry tries", 'import retry from "async-retry";', "retry(WORK)"),
  unwrapping("exponential-backoff tries", 'import { backOff } from "exponential-backoff";', "backOff(WORK)"),
  unwrapping("Cockatiel tries", 'import { handleAll, retry } from "cockatiel";', "retry(handleAll, {}).execute(WORK)"),
  unwrapping("Cockatiel counts", 'declare const breaker: import("cockatiel").CircuitBreakerPolicy;', "breaker.execute(WORK)"),
  unwrapping("Opossum counts", 'import Breaker from "opossum";', "new Breaker(WORK)"),
  unwrapping("Next.js caches", 'import { unstable_cache } from "next/cache.js";', "unstable_cache(WORK)"),
  unwrapping("lru-cache caches", 'import { LRUCache } from "lru-cache";', "new LRUCache<string, object>({ max: 1, fetchMethod: WORK })"),
  unwrapping("cache-manager caches", 'import { createCache } from "cache-manager";', 'createCache().wrap("a", WORK)'),
  unwrapping("p-memoize caches", 'import memoize from "p-memoize";', "memoize(WORK)"),
  {
    setup: 'import { Worker } from "bullmq"; import { createCache } from "cache-manager"; import { schedule } from "node-cron"; import retry from "p-retry"; type Work = () => Promise<unknown>; const cached = (work: Work) => createCache().wrap("a", work), patiently = (work: Work) => retry(() => work()), job = (work: Work) => new Worker("a", work), daily = (work: Work) => schedule("", work);',
    found: { "cache-manager, in `cached`, caches": ["use(cached(charge));"], "p-retry, in `patiently`, tries": ["use(patiently(charge));"], "BullMQ, in `job`, completes": ["job(charge);"], "node-cron, in `daily`, counts": ["daily(charge);"] },
  },
  {
    setup: 'import { MessagePattern } from "@nestjs/microservices"; import { SubscribeMessage } from "@nestjs/websockets"; import { createHonoAdapter } from "@mishap/hono"; declare const c: import("hono").Context; const leak = async () => Ok({ error: (await charge()).error });',
    found: { "This handler's data": ['class A { @MessagePattern("a") pay() { return leak(); } }', 'class B { @SubscribeMessage("a") pay() { return leak(); } }', "use(createHonoAdapter(catalog).respond(c, await leak()));"] },
  },
  // React's cache lasts for one request, and Mishap's `retry` reads Results.
  { setup: 'import { cache } from "react"; import { retry } from "@mishap/core/flow";', found: {}, clean: ["use(cache(charge), retry(charge));"] },
];

// biome-ignore format: one row for each
const SERVERS: Library[] = [
  {
    setup: 'import express, { Router, type RequestHandler } from "express";',
    found: {
      "Express sends": ['express().get("/", charge);', 'Router().put("/", [use, charge]);', "export const pay: RequestHandler = () => charge();"],
      "Express does not look": ["express().use(charge);"],
    },
  },
  {
    setup: 'import { Hono } from "hono"; import { createHonoAdapter } from "@mishap/hono"; const errors = createHonoAdapter(catalog);',
    found: {},
    clean: ['new Hono().use(errors.guard(charge)).get("/", async (c) => errors.respond(c, await charge()));'],
  },
  // Their types refuse a Result, which helps nobody who writes JavaScript.
  { file: "main.js", setup: 'import { Hono } from "hono";', found: { "Hono sends": ['new Hono().get("/", charge);'], "Hono does not look": ["new Hono().use(charge);"] } },
  { file: "main.js", setup: 'import "bun";', found: { "Bun sends": ["Bun.serve({ fetch: charge });", 'Bun.serve({ routes: { "/": { GET: charge } } });'] } },
  { file: "main.js", setup: "", found: { "Deno sends": ["Deno.serve(charge);", "Deno.serve({ handler: charge });"] } },
  {
    setup: 'import Fastify from "fastify"; import { createFastifyAdapter } from "@mishap/fastify"; const errors = createFastifyAdapter(catalog);',
    found: {},
    clean: ['Fastify().addHook("onRequest", errors.guard(charge)).get("/", { preHandler: errors.guard(charge) }, errors.handle(charge));'],
  },
  {
    setup: 'import Fastify, { type preHandlerAsyncHookHandler } from "fastify"; import "@fastify/auth"; const app = Fastify();',
    found: {
      "Fastify lets": [
        'app.addHook("onRequest", async () => charge());',
        'app.get("/", { preHandler: charge }, () => 1);',
        'app.route({ method: "GET", url: "/", onRequest: [charge], handler: () => 1 });',
        "export const signedIn: preHandlerAsyncHookHandler = () => charge();",
      ],
      "@fastify/auth lets": ["app.auth([charge]);", "app.auth([[use, charge]]);"],
      "Fastify drops": ['app.addHook("onClose", async () => charge());'],
      "Fastify sends": ['app.get("/", charge);', 'app.route({ method: "GET", url: "/", handler: charge });'],
      "`send` is given": ['app.get("/", async (_, reply) => reply.code(200).send(await charge()));'],
    },
    clean: ['app.get("/", { config: { find: charge } }, async () => unwrap(await charge()));', 'app.decorate("charge", charge);'],
  },
  unwrapping("Koa refuses", 'import Koa from "koa"; import Router from "@koa/router";', "new Koa().use(WORK)", 'new Router().get("/", WORK)'),
  {
    setup: 'import Koa from "koa";',
    found: { "`body` is given": ["new Koa().use(async (ctx) => { ctx.body = await charge(); });"] },
    clean: ["new Koa().use(async (ctx) => { ctx.body = unwrap(await charge()); });", "const mail = { body: {} }; mail.body = await charge();"],
  },
  {
    setup: 'import { Controller, Get, Injectable, type MiddlewareConsumer, type NestMiddleware, type PipeTransform, UseGuards } from "@nestjs/common"; import { createNestAdapter } from "@mishap/nest"; import { PassportStrategy } from "@nestjs/passport"; declare const consumer: MiddlewareConsumer;',
    found: {
      "Nest lets": ["@Injectable() class A { canActivate() { return charge(); } }"],
      "Nest refuses": [
        "class B implements PipeTransform { transform() { return charge(); } }",
        "class C implements NestMiddleware { use() { return charge(); } }",
        "consumer.apply(charge);",
      ],
      "This handler's data": ["@Controller() class I { @Get() async find() { const { error } = await charge(); return Ok({ error }); } }"],
      "Passport refuses": ["class D extends PassportStrategy(class {}) { validate() { return charge(); } }"],
    },
    clean: [
      "@Controller() class E { @Get() find() { return charge(); } }",
      "@Injectable() class F { validate() { return charge(); } transform() { return charge(); } use() { return charge(); } }",
      "@Controller() class J { @Get() async find() { const { data, error } = await charge(); return error ?? data; } }",
      "class G { canActivate() { return charge(); } }",
      "@UseGuards(createNestAdapter(catalog).guard(charge)) class H { @Get() find() { return charge(); } }",
    ],
  },
];

// biome-ignore format: one row for each
const FILES: Library[] = [
  { file: "app/pay/route.ts", dependency: "next", setup: 'import { createNextAdapter } from "@mishap/next";', found: { "Next.js sends": ["export const GET = () => charge();", "export async function POST() { return charge(); }"] }, clean: ["export const PUT = createNextAdapter(catalog).handle(charge);"] },
  { file: "app/page.ts", dependency: "next", setup: "", found: { "Next.js uses": ["export const generateMetadata = charge;"] } },
  { file: "src/proxy.ts", dependency: "next", setup: "", found: { "Next.js sends": ["export default charge;"] } },
  { file: "lib/proxy.ts", dependency: "next", setup: "", found: {}, clean: ["export default charge;"] },
  { file: "lib/route.ts", dependency: "next", setup: "", found: {}, clean: ["export const GET = charge;"] },
  { file: "src/routes/+server.ts", dependency: "@sveltejs/kit", setup: 'import { json } from "@sveltejs/kit";', found: { "SvelteKit sends": ["export const GET = charge;"], "`json` is given": ["export const PUT = async () => json(await charge());"] } },
  {
    file: "src/routes/+page.server.ts", dependency: "@sveltejs/kit", setup: 'import { fail, type Actions, type ServerLoad } from "@sveltejs/kit";',
    found: { "SvelteKit gives": ["export const load: ServerLoad = async () => ({ user: await charge() });", "export const actions = { pay: () => charge() } satisfies Actions;"], "`fail` is given": ["use(fail(400, { error: (await charge()).error }));"] },
    clean: ["export const _find = charge;"],
  },
  {
    file: "app/routes/pay.ts", dependency: "@react-router/dev", setup: 'import { data } from "react-router";',
    found: { "React Router gives": ["export async function loader() { return charge(); }", "export const action = charge;"], "`data` is given": ["use(data(await charge()));"] },
    clean: ["export const clientLoader = charge;"],
  },
  { file: "app/routes/pay.ts", dependency: "express", setup: "", found: {}, clean: ["export const loader = charge;"] },
  {
    file: "src/routes/+page.server.ts", dependency: "@sveltejs/kit", found: {},
    setup: 'import { createFetchAdapter } from "@mishap/fetch"; import { fail } from "@sveltejs/kit"; const errors = createFetchAdapter(catalog);',
    clean: ["export const load = errors.action(charge);", "export const actions = { pay: errors.action(charge, { fail: (status, result) => fail(status, result) }) };"],
  },
  {
    file: "app/routes/pay.ts", dependency: "@react-router/dev", found: {},
    setup: 'import { createFetchAdapter } from "@mishap/fetch"; import { data } from "react-router"; const errors = createFetchAdapter(catalog);',
    clean: ["export const loader = errors.handle(charge);", "export const action = errors.action(charge, { fail: (status, result) => data(result, { status }) });"],
  },
  {
    file: "app/routes/pay.ts", dependency: "@react-router/dev", found: {},
    setup: 'import { createFetchAdapter } from "@mishap/fetch"; import { data } from "react-router"; const errors = createFetchAdapter(catalog); const headers = { "set-cookie": "a=b" };',
    clean: ["export const action = errors.action(async () => data(await charge(), { headers }));", "async function load() { return data(await charge(), { headers }); } export const loader = errors.action(load);"],
  },
  {
    file: "src/pay.remote.ts", setup: `${TASKS} import "@sveltejs/kit"; import { command, form, query } from "$app/server"; import { z } from "zod";`,
    found: { "SvelteKit gives": ["export const a = query(z.string(), (id) => findUser(id));", "export const b = command(charge);", "export const c = form(async () => ({ paid: await charge() }));"] },
    clean: ["export const d = query(z.string(), (id) => tasks.result(() => findUser(id)));", "export const e = command(() => tasks.run(charge));"],
  },
  { file: "src/pages/pay.ts", dependency: "astro", setup: "", found: { "Astro sends": ["export const GET = charge;"] } },
  { dependency: "wrangler", setup: "export default {", found: { "A Worker sends": ["fetch: charge,"], "A Worker completes": ["queue() { return charge(); },"], "A Worker counts": ["scheduled: () => charge(),"] }, clean: ["other: charge };"] },
  { dependency: "@types/bun", setup: "", found: { "Bun sends": ["export default { fetch: charge };"] } },
];

// biome-ignore format: one row for each
const COMPONENTS: Library[] = [
  {
    file: "app/page.tsx", dependency: "next",
    setup: 'import { createNextAdapter } from "@mishap/next"; import { Client } from "#client"; const errors = createNextAdapter(catalog); const Server = (_: { value: unknown }) => null;',
    found: {
      "This client component is given": [
        "export const A = async () => <Client value={await charge()} />;",
        "export const B = () => <Client value={charge()} />;",
        "export const C = async () => <Client value={{ error: (await charge()).error }} />;",
        "export const D = async () => <Client {...{ value: await charge() }} />;",
      ],
    },
    clean: [
      "export const E = async () => <Client value={await errors.unwrap(charge())} />;",
      "export const F = () => <Client value={errors.action(charge)()} />;",
      "export const G = async () => <Server value={await charge()} />;",
      "export const H = async () => <Client value={(await charge()).error?.message} />;",
    ],
  },
  // With a hook it can only run in the browser, and so can every component of an app that has no server components.
  { file: "form.tsx", dependency: "next", setup: 'import { useState } from "react"; import { Client } from "#client";', found: {}, clean: ["export const A = () => <Client value={useState(charge)[0]} />;"] },
  { file: "page.tsx", dependency: "vite", setup: 'import { Client } from "#client";', found: {}, clean: ["export const A = () => <Client value={charge()} />;"] },
  {
    file: "form.tsx",
    setup: 'import { createNextAdapter } from "@mishap/next"; import { useResultAction } from "@mishap/react"; import { useActionState } from "react"; const errors = createNextAdapter(catalog); const pay = errors.action(charge); const Dialog = (_: { action: typeof pay }) => null;',
    found: {
      "React drops": ["<form action={pay} />;", "<button formAction={pay} />;"],
      "`onClick` drops": ["<button onClick={() => charge()} />;", "<button onClick={charge} />;"],
    },
    clean: [
      "<form action={useActionState(pay, null)[1]} />;",
      "<form action={async () => { await errors.unwrap(charge()); }} />;",
      "<Dialog action={pay} />;",
      "<button onClick={() => void charge()} />;",
      "<button onClick={useResultAction(charge).run} />;",
    ],
  },
];

// biome-ignore format: one row for each
export const OTHER_RESULTS: Library[] = [
  { setup: 'declare const db: import("@supabase/supabase-js").SupabaseClient;', found: {}, clean: ['use((await db.from("users").select()).data, (await db.auth.getUser()).data);'] },
  {
    setup: 'import type { Result } from "wellcrafted/result"; import { defineErrors } from "wellcrafted/error"; const { Gone, Failed } = defineErrors({ Gone: () => ({ message: "" }), Failed: ({ cause }: { cause: unknown }) => ({ message: "", cause }) }); declare const text: () => Result<1, string>, error: () => Promise<Result<1, Error>>;',
    found: { "Nobody reads": ["text();", "await error();"], "`json` is given": ["Response.json(await error());", "Response.json(Failed({ cause: 1 }));", "Response.json(Failed({ cause: 1 }).error);"] },
    clean: ["Response.json(text());", "use(text().error);", "Response.json(Gone(), { status: 410 });", "{ const { data, error: _ } = text(); use(data); }"],
  },
  {
    setup: 'declare const resend: import("resend").Resend; declare const db: import("knex").Knex; const send = () => resend.emails.get("7");',
    found: { "Nobody reads": ["await send();"], "Only the `data`": ["use((await send()).data);"], "`json` is given": ["Response.json(await send());"], "Knex commits": ["use(db.transaction(send));"] },
    clean: ["Response.json({ error: (await send()).error });"],
  },
];

export const LIBRARIES: Library[] = [
  ...DATABASES,
  ...JOBS,
  ...CLIENTS,
  ...SERVERS,
  ...FILES,
  ...COMPONENTS,
  ...OTHER_RESULTS,
];

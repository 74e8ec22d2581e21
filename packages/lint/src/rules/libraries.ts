// The libraries that take whatever a function returns for a success.
import type { Kind } from "./caller-kinds.ts";

export type Library = {
  readonly name: string;
  readonly kind: Kind;
  /** Where its functions and types are declared. */
  readonly packages: readonly string[];
  /** The functions that take the callback, the type that it is declared with, or the types and decorators of its class. If omitted, all of them. */
  readonly functions?: readonly string[];
  /** The type of the object that has those functions, where the name alone is used for other things too. */
  readonly receiver?: string;
  /** The first argument, where it says what the callback is for. */
  readonly events?: readonly string[];
  /** The options that hold the callback, or its name in a class. If omitted, the callback is an argument. */
  readonly keys?: readonly string[];
};

const ROUTES = ["get", "post", "put", "patch", "delete", "head", "options", "all"];
const TANSTACK = [
  "query-core",
  "react-query",
  "vue-query",
  "solid-query",
  "svelte-query",
  "angular-query-experimental",
].map((name) => `@tanstack/${name}`);
const NEST = ["@nestjs/common"];
const NEST_HOOKS = [
  "onModuleInit",
  "onApplicationBootstrap",
  "onModuleDestroy",
  "beforeApplicationShutdown",
  "onApplicationShutdown",
];
const REQUEST_HOOKS = ["onRequest", "preParsing", "preValidation", "preHandler"];
const REQUEST_HOOK_TYPES = REQUEST_HOOKS.flatMap((hook) => [`${hook}HookHandler`, `${hook}AsyncHookHandler`]);

/** The first row that matches wins. */
// biome-ignore format: one row for each
export const LIBRARIES: readonly Library[] = [
  { name: "This method", kind: "predicate", packages: ["typescript"], functions: ["filter", "find", "findIndex", "findLast", "findLastIndex", "some", "every"] },
  { name: "`addEventListener`", kind: "dropped", packages: ["typescript"], functions: ["addEventListener"] },

  { name: "Drizzle", kind: "transaction", packages: ["drizzle-orm"], functions: ["transaction"] },
  { name: "Prisma", kind: "transaction", packages: ["@prisma/client"], functions: ["$transaction"] },
  { name: "Kysely", kind: "transaction", packages: ["kysely"], functions: ["execute"], receiver: "TransactionBuilder" },
  { name: "Knex", kind: "transaction", packages: ["knex"], functions: ["transaction", "savepoint"] },
  { name: "Sequelize", kind: "transaction", packages: ["sequelize"], functions: ["transaction"] },
  { name: "TypeORM", kind: "transaction", packages: ["typeorm"], functions: ["transaction"] },
  { name: "MikroORM", kind: "transaction", packages: ["@mikro-orm/core"], functions: ["transactional"] },
  { name: "Postgres.js", kind: "transaction", packages: ["postgres"], functions: ["begin", "savepoint"] },
  { name: "pg-promise", kind: "transaction", packages: ["pg-promise"], functions: ["tx", "txIf"] },
  { name: "Slonik", kind: "transaction", packages: ["slonik"], functions: ["transaction"] },
  { name: "PGlite", kind: "transaction", packages: ["@electric-sql/pglite"], functions: ["transaction"] },
  { name: "better-sqlite3", kind: "transaction", packages: ["better-sqlite3"], functions: ["transaction"] },
  { name: "Bun", kind: "transaction", packages: ["bun-types"], functions: ["transaction", "begin", "savepoint"] },
  { name: "MongoDB", kind: "transaction", packages: ["mongodb"], functions: ["withTransaction"] },
  { name: "Mongoose", kind: "transaction", packages: ["mongoose"], functions: ["transaction"] },
  { name: "typeorm-transactional", kind: "transaction", packages: ["typeorm-transactional"], functions: ["runInTransaction", "wrapInTransaction"] },
  { name: "nestjs-cls", kind: "transaction", packages: ["@nestjs-cls/transactional"], functions: ["withTransaction"] },
  { name: "`@Transactional`", kind: "transactional method", packages: ["typeorm-transactional", "@mikro-orm/core", "@nestjs-cls/transactional"], functions: ["Transactional"] },

  { name: "BullMQ", kind: "queue", packages: ["bullmq"], functions: ["Worker", "Processor"] },
  { name: "BullMQ", kind: "queue", packages: ["@nestjs/bullmq"], functions: ["WorkerHost"], keys: ["process"] },
  { name: "Bull", kind: "queue", packages: ["bull"], functions: ["process"] },
  { name: "pg-boss", kind: "queue", packages: ["pg-boss"], functions: ["work"] },
  { name: "node-cron", kind: "scheduler", packages: ["node-cron"], functions: ["schedule", "createTask"] },
  { name: "Nest's scheduler", kind: "scheduler", packages: ["@nestjs/schedule"], functions: ["Cron", "Interval", "Timeout"] },
  { name: "Next.js", kind: "dropped", packages: ["next"], functions: ["after"] },
  { name: "Nest's event emitter", kind: "listener", packages: ["@nestjs/event-emitter"], functions: ["OnEvent"] },
  { name: "Nest's event bus", kind: "listener", packages: ["@nestjs/cqrs"], functions: ["EventsHandler", "IEventHandler"], keys: ["handle"] },
  { name: "Nest", kind: "start-up", packages: NEST, keys: NEST_HOOKS },
  { name: "Lambda", kind: "invocation", packages: ["aws-lambda"] },
  { name: "Commander", kind: "command", packages: ["commander", "@commander-js/extra-typings"], functions: ["action"] },
  { name: "cac", kind: "command", packages: ["cac"], functions: ["action"] },
  { name: "citty", kind: "command", packages: ["citty"], functions: ["defineCommand"], keys: ["run"] },

  { name: "The MCP SDK", kind: "tool", packages: ["@modelcontextprotocol/sdk", "@modelcontextprotocol/server"], functions: ["registerTool", "tool", "setRequestHandler"] },
  { name: "The AI SDK", kind: "tool", packages: ["ai", "@ai-sdk/provider-utils"], functions: ["tool", "dynamicTool", "generateText", "streamText", "ToolLoopAgent"], keys: ["execute"] },
  { name: "SvelteKit", kind: "server function", packages: ["@sveltejs/kit"], functions: ["query", "command", "form", "prerender"] },
  { name: "TanStack Start", kind: "server function", packages: ["@tanstack/start-client-core"], functions: ["handler"] },

  { name: "TanStack Query", kind: "query", packages: TANSTACK, keys: ["queryFn"] },
  { name: "TanStack Query", kind: "mutation", packages: TANSTACK, keys: ["mutationFn"] },
  { name: "SWR", kind: "fetcher", packages: ["swr"] },
  { name: "SWR", kind: "fetcher", packages: ["swr"], keys: ["fetcher"] },

  { name: "p-retry", kind: "retry", packages: ["p-retry"] },
  { name: "async-retry", kind: "retry", packages: ["async-retry"] },
  { name: "exponential-backoff", kind: "retry", packages: ["exponential-backoff"] },
  { name: "Cockatiel", kind: "retry", packages: ["cockatiel"], functions: ["execute"], receiver: "RetryPolicy" },
  { name: "Cockatiel", kind: "circuit breaker", packages: ["cockatiel"], functions: ["execute"], receiver: "CircuitBreakerPolicy" },
  { name: "Opossum", kind: "circuit breaker", packages: ["opossum"], functions: ["CircuitBreaker"] },

  { name: "Next.js", kind: "Next.js cache", packages: ["next"], functions: ["unstable_cache"] },
  { name: "lru-cache", kind: "cache", packages: ["lru-cache"], keys: ["fetchMethod"] },
  { name: "cache-manager", kind: "cache", packages: ["cache-manager"], functions: ["wrap"] },
  { name: "p-memoize", kind: "cache", packages: ["p-memoize"] },

  { name: "Express", kind: "middleware", packages: ["express-serve-static-core"], functions: ["use"] },
  { name: "Express", kind: "chained handler", packages: ["express", "express-serve-static-core"], functions: [...ROUTES, "RequestHandler", "Handler"] },
  { name: "Hono", kind: "middleware", packages: ["hono"], functions: ["use", "createMiddleware"] },
  { name: "Hono", kind: "Hono handler", packages: ["hono"], functions: [...ROUTES, "on"] },
  { name: "Fastify", kind: "guard", packages: ["fastify"], functions: ["addHook"], events: REQUEST_HOOKS },
  { name: "Fastify", kind: "dropped", packages: ["fastify"], functions: ["addHook"], events: ["onResponse", "onError", "onTimeout", "onRequestAbort", "onReady", "onListen", "preClose", "onClose"] },
  { name: "Fastify", kind: "guard", packages: ["fastify"], keys: REQUEST_HOOKS },
  { name: "Fastify", kind: "guard", packages: ["fastify"], functions: REQUEST_HOOK_TYPES },
  { name: "@fastify/auth", kind: "guard", packages: ["@fastify/auth"], functions: ["auth"] },
  { name: "Fastify", kind: "handler", packages: ["fastify"], functions: [...ROUTES, "setNotFoundHandler"] },
  { name: "Fastify", kind: "handler", packages: ["fastify"], keys: ["handler"] },
  { name: "Elysia", kind: "fetch handler", packages: ["elysia"], functions: [...ROUTES, "route", "onBeforeHandle"] },
  { name: "h3", kind: "fetch handler", packages: ["h3"], functions: [...ROUTES, "on", "defineHandler", "defineEventHandler", "eventHandler"] },
  { name: "Koa", kind: "step", packages: ["koa", "@koa/router", "koa__router"], functions: ["use", ...ROUTES] },
  { name: "Bun", kind: "handler", packages: ["bun-types"], functions: ["serve"], keys: ["fetch", "routes"] },
  { name: "Deno", kind: "handler", packages: ["deno"], functions: ["serve"] },
  { name: "Deno", kind: "handler", packages: ["deno"], functions: ["serve"], keys: ["handler"] },
  { name: "Nest", kind: "guard", packages: NEST, functions: ["CanActivate", "Injectable"], keys: ["canActivate"] },
  { name: "Nest", kind: "step", packages: NEST, functions: ["PipeTransform"], keys: ["transform"] },
  { name: "Nest", kind: "step", packages: NEST, functions: ["NestMiddleware"], keys: ["use"] },
  { name: "Nest", kind: "step", packages: NEST, functions: ["apply", "use"] },
  { name: "Passport", kind: "step", packages: ["@nestjs/passport"], functions: ["PassportStrategy"], keys: ["validate"] },
];

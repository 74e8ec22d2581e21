// In a real app the types in a message are long. The advice must come before them, or nobody reads that far.
import { expect, test } from "vitest";
import { compile } from "./compile.ts";
import { DOZEN } from "./dozen.ts";

const PRELUDE = `
import { defineErrors, match } from "@mishap/core";
import { defineCatalog, defineRules } from "@mishap/core/catalog";
import { createExpressAdapter } from "@mishap/express";
import { createFastifyAdapter } from "@mishap/fastify";
import { toResponses } from "@mishap/fastify/openapi";
import { createFetchAdapter } from "@mishap/fetch";
import { createGraphqlAdapter } from "@mishap/graphql";
import { createHonoAdapter } from "@mishap/hono";
import { createNestAdapter } from "@mishap/nest";
import { createNextAdapter } from "@mishap/next";
import { createTaskAdapter } from "@mishap/task";
import { createTrpcAdapter } from "@mishap/trpc";
import { initTRPC } from "@trpc/server";
import { catalog, OrderError, placeOrder, rules } from "./orders.ts";
declare const c: import("hono").Context;
declare const app: import("fastify").FastifyInstance;
const { procedure } = initTRPC.create();
const CartError = defineErrors("Cart", { Empty: () => ({ message: "Empty" }) });
const checkOut = async (id: string) => (id ? placeOrder(id) : CartError.Empty());
const { "Order.Lost": _lost, ...fewer } = rules;
const { error } = await placeOrder("7");
`;

const UNDECLARED = [
  "createExpressAdapter(catalog).handle((req) => checkOut(req.url))",
  "createExpressAdapter(catalog).guard((req) => checkOut(req.url))",
  "createHonoAdapter(catalog).respond(c, await checkOut(c.req.url))",
  "createHonoAdapter(catalog).guard((c) => checkOut(c.req.url))",
  'app.get("/", createFastifyAdapter(catalog).handle((request) => checkOut(request.url)))',
  "createFastifyAdapter(catalog).guard((request) => checkOut(request.url))",
  "createFetchAdapter(catalog).handle((request) => checkOut(request.url))",
  "createGraphqlAdapter(catalog).handle((id: string) => checkOut(id))",
  "createNestAdapter(catalog).guard((context) => checkOut(context.getType()))",
  "createNextAdapter(catalog).handle((request) => checkOut(request.url))",
  "createNextAdapter(catalog).action((id: string) => checkOut(id))",
  'createNextAdapter(catalog).unwrap(checkOut("7"))',
  'createTaskAdapter(catalog).run(() => checkOut("7"))',
  "createTrpcAdapter(catalog).handle(procedure.query(({ path }) => checkOut(path)))",
  "createTrpcAdapter(catalog).guard(procedure, ({ path }) => checkOut(path))",
];

const MISTAKES = [
  ...UNDECLARED.map((code) => [code, "Add Cart.Empty to the catalog"]),
  ['createHonoAdapter(catalog).respond(c, placeOrder("7"))', "Await the Result"],
  [
    'app.get("/", { schema: { response: toResponses(catalog, ["Order.Lost"]) } }, createFastifyAdapter(catalog).handle(() => OrderError.Late({ id: "7" })))',
    "Add Order.Late to this route's toResponses",
  ],
  ["defineCatalog({ errors: [OrderError], rules: fewer })", "Add a rule for Order.Lost"],
  ["defineCatalog({ errors: [OrderError, CartError], rules: { ...rules } })", "Add a rule for Cart.Empty"],
  ["defineRules(OrderError, fewer)", "Add a rule for Order.Lost"],
  [
    'defineCatalog({ errors: [OrderError], rules: { ...fewer, "Order.Lost": { status: 404, expose: ["email"] } } })',
    "Expose only fields of Order.Lost",
  ],
  ['error && match(error, { "Order.Lost": () => 1 })', "Add a handler for Order."],
];

const output = compile("advice-first", {
  "orders.ts": DOZEN,
  ...Object.fromEntries(MISTAKES.map(([code], index) => [`${index}.ts`, PRELUDE + code])),
});

// The compiler always starts with the argument's own type, which it cuts at about 320 characters.
test.each(MISTAKES.map((mistake, index) => [...mistake, index]))("%s", (_, advice, index) => {
  const [message = ""] = output.split(/^(?=\S)/m).filter((text) => text.startsWith(`${index}.ts`));
  expect(message.slice(0, 600)).toContain(advice);
});

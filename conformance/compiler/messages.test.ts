// A compile error is user interface: each likely mistake must say what to do.
import { expect, test } from "vitest";
import { compile } from "./compile.ts";
import { STARTER } from "./manual.ts";

const PRELUDE = `
import { defineErrors, Err, match, Ok, trySync } from "@mishap/core";
import { defineCatalog, defineRules } from "@mishap/core/catalog";
import { createExpressAdapter } from "@mishap/express";
import { createFastifyAdapter } from "@mishap/fastify";
import { toResponses } from "@mishap/fastify/openapi";
import { createGraphqlAdapter } from "@mishap/graphql";
import { createHonoAdapter } from "@mishap/hono";
import { createTrpcAdapter } from "@mishap/trpc";
import { initTRPC } from "@trpc/server";
import { catalog, UserError } from "./errors.ts";
import { findUser } from "./users.ts";
declare const c: import("hono").Context;
declare const app: import("fastify").FastifyInstance;
const CartError = defineErrors("Cart", { Empty: () => ({ message: "Empty" }) });
const rules = { "User.NotFound": 404, "User.LoadFailed": 500 } as const;
const { error } = await findUser("7");
`;

const UNDECLARED = "Add Cart.Empty to the catalog, or handle it before you return";

const MISTAKES = [
  ['defineRules(UserError, { "User.NotFound": 404 })', "Add a rule for User.LoadFailed"],
  ['defineRules(UserError, { ...rules, "Cart.Empty": 409 })', "Cart.Empty is no error here"],
  [
    'defineRules(UserError, { ...rules, "User.NotFound": { status: 404, expose: ["email"] } })',
    "Expose only fields of User.NotFound",
  ],
  [
    'defineRules(CartError, { "Cart.Empty": { status: 404, retriable: true } })',
    "retriable is no part of a rule",
  ],
  [
    'defineCatalog({ errors: [UserError], rules: { "User.NotFound": 404 } })',
    "Add a rule for User.LoadFailed",
  ],
  [
    'defineCatalog({ errors: [UserError], rules: { ...rules, "Cart.Empty": 409 } })',
    "Cart.Empty is no error here: add its set to errors, or fix the name",
  ],
  [
    'defineCatalog({ errors: [UserError], rules: { ...rules, "User.NotFound": { status: 404, expose: ["email"] } } })',
    "Expose only fields of User.NotFound",
  ],
  [
    'defineCatalog({ errors: [UserError], rules: { ...rules, "User.NotFound": { status: 404, retriable: true } } })',
    "retriable is no part of a rule",
  ],
  ["createExpressAdapter(catalog).handle(async () => CartError.Empty())", UNDECLARED],
  ["createHonoAdapter(catalog).respond(c, CartError.Empty())", UNDECLARED],
  [
    "createTrpcAdapter(catalog).handle(initTRPC.create().procedure.query(() => CartError.Empty()))",
    UNDECLARED,
  ],
  ["createGraphqlAdapter(catalog).handle(() => CartError.Empty())", UNDECLARED],
  ['createHonoAdapter(catalog).respond(c, findUser("7"))', "Await the Result"],
  [
    "createHonoAdapter(catalog).respond(c, { id: 1 })",
    "Return a Result: wrap data in Ok(), and an error in Err()",
  ],
  [
    "createExpressAdapter(catalog).handle(async () => error ?? Ok(1))",
    "Return a Result: wrap data in Ok(), and an error in Err()",
  ],
  [
    "createTrpcAdapter(catalog).handle(initTRPC.create().procedure.query(() => error ?? Ok(1)))",
    "Wrap this error in Err()",
  ],
  ["createGraphqlAdapter(catalog).handle(() => error ?? Ok(1))", "Wrap this error in Err()"],
  ["createHonoAdapter(catalog).respond(c, Err(CartError.Empty()))", "A factory returns an Err already"],
  [
    "createTrpcAdapter(catalog).handle(initTRPC.create().procedure.query(() => ({ data: [1], error: null as string | null, next: 2 })))",
    "This value could be taken for a Result: wrap it in Ok()",
  ],
  [
    "createGraphqlAdapter(catalog).handle(() => ({ data: [1], error: null as string | null }))",
    "This value could be taken for a Result: wrap it in Ok()",
  ],
  ['app.get("/", createFastifyAdapter(catalog).handle(() => CartError.Empty()))', UNDECLARED],
  [
    'app.get<{ Reply: { id: number } }>("/", createFastifyAdapter(catalog).handle(() => findUser("7")))',
    "The Ok's data does not fit the route's response type",
  ],
  [
    'app.get("/", { schema: { response: toResponses(catalog, ["Validation.Failed"]) } }, createFastifyAdapter(catalog).handle(() => findUser("7")))',
    "Add User.NotFound to this route's toResponses",
  ],
  ["trySync({ try: async () => 1 })", "Use tryAsync"],
  ['defineErrors({ Taken: (name: string) => ({ message: "Taken", name }) })', "Rename this field"],
  [
    'error && match(error, { "User.NotFound": () => 1 })',
    "Add a handler for User.LoadFailed, or a _ handler",
  ],
];

const output = compile("messages", {
  ...STARTER,
  ...Object.fromEntries(MISTAKES.map(([code], index) => [`${index}.ts`, PRELUDE + code])),
});

test.each(MISTAKES.map((mistake, index) => [...mistake, index]))("%s", (_, advice, index) => {
  const messages = output.split(/^(?=\S)/m).filter((message) => message.startsWith(`${index}.ts`));
  expect(messages.join("")).toContain(advice);
});

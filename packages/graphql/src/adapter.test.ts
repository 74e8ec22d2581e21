import { createRequire } from "node:module";
import { defineErrors, Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { validate } from "@mishap/core/validation";
import { buildSchema, GraphQLError, graphql, validateSchema } from "graphql";
import { createSchema, createYoga } from "graphql-yoga";
import { afterEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { AppError, createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { listen } from "../../../fixtures/listen.ts";
import { fromGraphqlResponse } from "./client/index.ts";
import { createGraphqlAdapter, toGraphqlTypes } from "./index.ts";

const missing = AppError.NotFound({ id: "7", cause: new Error("SECRET") });
const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };
const TYPES = `type Query { run(n: Int): String, strict: String!, sibling: String }
  type Mutation { run: String }
  type Subscription { run: String }`;

function setUp() {
  const reports = [];
  return {
    reports,
    errors: createGraphqlAdapter(createCatalog(), { onError: (report) => reports.push(report) }),
  };
}

/** Asks a real Yoga server. It fails the test if Yoga logs an error of its own. */
async function askYoga(
  define,
  query,
  { typeDefs = TYPES, variables, accept = "application/json", ...options } = {},
) {
  const { errors, reports } = setUp();
  const logged = vi.spyOn(console, "error");
  const schema = createSchema({ typeDefs, resolvers: define(errors) });
  const url = await listen(createYoga({ schema, plugins: [errors.plugin], logging: "error", ...options }));
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json", accept },
    body: JSON.stringify({ query, variables }),
  });
  const text = await response.text();
  expect(logged).not.toHaveBeenCalled();
  const events = [...text.matchAll(/^data: (.+)$/gm)].map((line) => JSON.parse(line[1]));
  return { response, text, events, reports, body: events.at(-1) ?? JSON.parse(text) };
}

async function askPlain(define, source, { variables } = {}) {
  const { errors, reports } = setUp();
  const schema = buildSchema(TYPES);
  for (const [type, fields] of Object.entries(define(errors))) {
    for (const [name, resolve] of Object.entries(fields))
      schema.getType(type).getFields()[name].resolve = resolve;
  }
  const result = await graphql(errors.prepare({ schema, source, variableValues: variables }));
  const text = JSON.stringify({ ...result, errors: result.errors?.map(errors.formatError) });
  return { text, reports, body: JSON.parse(text) };
}

afterEach(() => vi.restoreAllMocks());

describe.each([
  ["Yoga", askYoga],
  ["graphql-js", askPlain],
])("%s", (_, ask) => {
  test("a declared error has its place and code, and siblings keep their data", async () => {
    const { body, reports } = await ask(
      (errors) => ({
        Query: { run: errors.handle(() => missing), sibling: errors.handle(async () => Ok("here")) },
      }),
      "{ a: run sibling }",
    );
    expect(body).toEqual({
      data: { a: null, sibling: "here" },
      errors: [
        {
          message: "No item 7",
          path: ["a"],
          locations: [{ line: 1, column: 3 }],
          extensions: { code: "APP_NOT_FOUND", status: 404, error: NOT_FOUND },
        },
      ],
    });
    expect(reports).toMatchObject([{ level: "info", path: "a" }]);
  });

  test.each([[missing.error], [missing]])("a mutation without handle throws %o", async (thrown) => {
    const { body, reports } = await ask(
      () => ({ Mutation: { run: async () => throwing(thrown)() } }),
      "mutation { run }",
    );
    expect([body.errors[0].extensions.error, reports.length]).toEqual([NOT_FOUND, 1]);
  });

  test.each([
    [{ secret: "SECRET" }],
    ["SECRET"],
    [new Error("SECRET")],
    [new AggregateError([1, 2], "SECRET")],
  ])("a resolver without handle throws %o", async (thrown) => {
    const { body, text, reports } = await ask(() => ({ Query: { run: throwing(thrown) } }), "{ run }");
    expect(body.errors).toMatchObject([
      { path: ["run"], extensions: { code: "INTERNAL_SERVER_ERROR", error: MASKED } },
    ]);
    expect(text).not.toContain("SECRET");
    expect(reports.map((report) => report.cause)).toEqual([thrown]);
  });

  test.each([
    ["run", { secret: "SECRET" }],
    ["strict", null],
  ])("output that does not fit %s is masked", async (field, value) => {
    const { body, text, reports } = await ask(() => ({ Query: { [field]: () => value } }), `{ ${field} }`);
    expect([body.errors[0].extensions.error, reports.length, text.includes("SECRET")]).toMatchObject([
      MASKED,
      1,
      false,
    ]);
  });

  describe.each([
    ["the imported graphql", (...args) => new GraphQLError(...args)],
    [
      "the required graphql",
      (...args) => new (createRequire(import.meta.url)("graphql").GraphQLError)(...args),
    ],
  ])("a GraphQLError of %s stays as it is", (_, make) => {
    test.each(["with", "without"])("%s handle", async (how) => {
      const resolver = throwing(make("On purpose", { extensions: { code: "OWN" } }));
      const { body, reports } = await ask(
        (errors) => ({ Query: { run: how === "with" ? errors.handle(resolver) : resolver } }),
        "{ run }",
      );
      expect([body.errors, reports]).toMatchObject([
        [{ message: "On purpose", path: ["run"], extensions: { code: "OWN" } }],
        [],
      ]);
    });
  });

  test.each([
    ["{ run", /^Syntax Error/],
    ["{ nowhere }", /^Cannot query field "nowhere"/],
    ["query ($n: Int) { run(n: $n) }", /^Variable "\$n"/],
  ])("%s gets graphql-js's own error", async (query, message) => {
    const { body, reports } = await ask(() => ({}), query, { variables: { n: "x" } });
    expect([body.errors[0].message, body.errors[0].extensions?.error, reports]).toEqual([
      expect.stringMatching(message),
      undefined,
      [],
    ]);
  });
});

test.each([
  [AppError.TooFast({ wait: "5" }).error, 429, { name: "App.TooFast" }],
  [new Error("SECRET"), 500, MASKED],
  [{ secret: "SECRET" }, 500, MASKED],
])("the context factory throws %o", async (thrown, status, error) => {
  const { response, body, text, reports } = await askYoga(() => ({}), "{ run }", {
    context: async () => throwing(thrown)(),
  });
  expect([response.status, body.errors[0].extensions.error, reports.length]).toMatchObject([
    status,
    error,
    1,
  ]);
  expect(text).not.toMatch(/SECRET|"http"/);
});

test("under the plugin, an Err from a resolver that forgot handle is still a failure", async () => {
  const { body, reports } = await askYoga(() => ({ Query: { run: async () => missing } }), "{ run }", {
    typeDefs: "scalar Json type Query { run: Json }",
  });
  expect([body.data, body.errors[0].extensions.error, reports.length]).toEqual([{ run: null }, NOT_FOUND, 1]);
});

describe("subscriptions", () => {
  const subscribe = (define) =>
    askYoga((errors) => ({ Subscription: { run: define(errors) } }), "subscription { run }", {
      accept: "text/event-stream",
    });
  const after = (first, end) =>
    async function* () {
      yield first;
      yield end();
    };

  test.each([
    [
      "an Err in place of the stream",
      (errors) => ({ subscribe: errors.handle(() => missing) }),
      NOT_FOUND,
      1,
    ],
    [
      "a yielded Err",
      (errors) => ({ subscribe: errors.handle(after(Ok({ run: "a" }), () => missing)) }),
      NOT_FOUND,
      2,
    ],
    [
      "a throw, without handle",
      () => ({ subscribe: after({ run: "a" }, throwing(missing.error)) }),
      NOT_FOUND,
      2,
    ],
    ["a crash", () => ({ subscribe: after({ run: "a" }, throwing(new Error("SECRET"))) }), MASKED, 2],
    ["a thrown null", () => ({ subscribe: after({ run: "a" }, throwing(null)) }), MASKED, 2],
    ["no stream", () => ({ subscribe: () => ({ secret: "SECRET" }) }), MASKED, 1],
    [
      "an event's Err",
      (errors) => ({ subscribe: after(Ok("a"), () => missing), resolve: errors.handle((event) => event) }),
      NOT_FOUND,
      2,
    ],
  ])("%s", async (_, define, error, count) => {
    const { events, body, text, reports } = await subscribe(define);
    expect([body.errors[0].extensions.error, reports.length]).toMatchObject([error, 1]);
    expect(events.slice(0, -1)).toEqual(count === 2 ? [{ data: { run: "a" } }] : []);
    expect(text).not.toMatch(/SECRET|"http"/);
  });
});

// The plugin for @defer is installed for the current Yoga only.
if (!process.env.PREVIOUS_MAJORS)
  test("a deferred field's crash is masked", async () => {
    const { useDeferStream } = await import("@graphql-yoga/plugin-defer-stream");
    const { errors, reports } = setUp();
    const schema = createSchema({
      typeDefs: TYPES,
      resolvers: { Query: { run: () => Promise.reject(new Error("SECRET")) } },
    });
    const url = await listen(
      createYoga({ schema, plugins: [useDeferStream(), errors.plugin], logging: "error" }),
    );
    const response = await fetch(`${url}/graphql?query={ sibling ... @defer { run } }`, {
      headers: { accept: "multipart/mixed" },
    });
    const text = await response.text();
    expect(text).toContain(`"errorId":"${reports[0].errorId}"`);
    expect(text).toContain('"incremental"');
    expect(text).not.toMatch(/SECRET|"http"/);
  });

describe("errors as data", () => {
  const typeDefs = `${toGraphqlTypes(createCatalog())}
    type Item { title: String! }
    union Outcome = Item | AppNotFound | ValidationFailed
    type Query { item(id: String!): Outcome }`;
  const results = {
    good: Ok({ __typename: "Item", title: "Mug" }),
    missing,
    invalid: validate(z.object({ a: z.string() }), {}),
    down: AppError.Down(),
  };
  const ask = (id) =>
    askYoga(
      (errors) => ({ Query: { item: errors.asData(async (_, { id }) => results[id]) } }),
      `{ item(id: "${id}") { __typename ...on Item { title } ...on MishapError { name message } ...on AppNotFound { id } ...on ValidationFailed { issues { path } } } }`,
      { typeDefs },
    );

  test("a 4xx is an object of its own type", async () => {
    expect((await ask("good")).body).toEqual({ data: { item: { __typename: "Item", title: "Mug" } } });
    expect(await ask("missing")).toMatchObject({
      body: { data: { item: { __typename: "AppNotFound", ...NOT_FOUND } } },
      reports: [{ status: 404 }],
    });
    expect((await ask("invalid")).body.data.item.issues).toEqual([{ path: ["a"] }]);
  });

  test("a 5xx stays an error", async () => {
    expect((await ask("down")).body).toMatchObject({
      data: { item: null },
      errors: [{ extensions: { code: "APP_DOWN" } }],
    });
  });

  const One = defineErrors("A", { B: () => ({ message: "" }) });

  test("a schema gives the fields their types", () => {
    const expose = z.object({
      id: z.string(),
      n: z.int32(),
      big: z.int(),
      tags: z.array(z.string()).optional(),
      note: z.string().nullable(),
    });
    const sdl = toGraphqlTypes(defineCatalog({ errors: [One], rules: { "A.B": { status: 400, expose } } }));
    expect(sdl).toContain("  id: String!\n  n: Int!\n  big: Float!\n  tags: [String!]\n  note: MishapJSON\n");
    expect(validateSchema(buildSchema(`${sdl} type Query { a: AB }`))).toEqual([]);
  });

  test("names that GraphQL cannot hold say what to rename", () => {
    const errors = [One, defineErrors({ AB: () => ({ message: "" }) })];
    expect(() => toGraphqlTypes(defineCatalog({ errors, rules: { "A.B": 400, AB: 400 } }))).toThrow(
      "A.B and AB would be one type",
    );
    expect(() =>
      toGraphqlTypes(defineCatalog({ errors: [One], rules: { "A.B": { status: 400, expose: ["a-b"] } } })),
    ).toThrow('"a-b", of A.B');
  });
});

describe("fromGraphqlResponse", () => {
  test("keeps partial data and every error within reach", async () => {
    const { body } = await askYoga(
      (errors) => ({ Query: { run: errors.handle(() => missing), sibling: () => "here" } }),
      "{ run sibling }",
    );
    expect(fromGraphqlResponse(body)).toEqual({
      data: null,
      error: NOT_FOUND,
      partialData: { run: null, sibling: "here" },
      errors: [{ error: NOT_FOUND, path: ["run"] }],
    });
  });

  test("data alone is a success", () =>
    expect(fromGraphqlResponse({ data: { a: 1 }, errors: [] })).toEqual(Ok({ a: 1 })));

  test.each([[null], ["<html>"], [{}], [{ errors: [null] }], [{ errors: [{ message: "Syntax Error" }] }]])(
    "%j is Graphql.Failed",
    (body) => {
      expect(fromGraphqlResponse(body).error).toEqual({
        name: "Graphql.Failed",
        message: expect.any(String),
      });
    },
  );
});

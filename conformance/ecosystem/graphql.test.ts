import { useOpenTelemetry } from "@envelop/opentelemetry";
import { useSentry } from "@envelop/sentry";
import { Ok } from "@mishap/core";
import { createGraphqlAdapter } from "@mishap/graphql";
import * as Sentry from "@sentry/node";
import DataLoader from "dataloader";
import { createSchema, createYoga } from "graphql-yoga";
import { afterEach, describe, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../fixtures/failures.ts";
import { startSentry } from "../../fixtures/sentry.ts";
import { GraphQLError, GraphQLScalarType } from "./graphql.ts";
import { ask, servers, typeDefs } from "./graphql-servers.ts";
import { createTracer } from "./tracer.ts";

const missing = AppError.NotFound({ id: "7", cause: new Error("SECRET") });
const broken = AppError.Broken({ cause: new Error("SECRET") });
const NOT_FOUND = { name: "App.NotFound", message: "No item 7", id: "7" };

afterEach(() => vi.restoreAllMocks());

describe.each(Object.keys(servers))("%s", (server) => {
  test("a DataLoader's list of Results gives each item its data or its error", async () => {
    const loader = new DataLoader(async () => [Ok({ id: "1" }), missing, broken, new Error("SECRET")]);
    const { data, failures, reports } = await ask(
      server,
      (errors) => ({ Query: { items: errors.handle(() => loader.loadMany([1, 2, 3, 4])) } }),
      "{ items { id } }",
    );
    expect([data, reports.length]).toEqual([{ items: [{ id: "1" }, null, null, null] }, 3]);
    expect(failures).toEqual([
      ["items.1", "App.NotFound"],
      ["items.2", "Unexpected"],
      ["items.3", "Unexpected"],
    ]);
  });

  test.each(["with", "without"])("so do nested lists, sets and promises, %s handle", async (how) => {
    const grid = () => [new Set([Ok({ id: "1" }), Promise.resolve(missing)]), broken];
    const { data, failures, reports } = await ask(
      server,
      (errors) => ({ Query: { grid: how === "with" ? errors.handle(grid) : grid } }),
      "{ grid { id } }",
    );
    expect([data, reports.length]).toEqual([{ grid: [[{ id: "1" }, null], null] }, 2]);
    expect(failures).toEqual([
      ["grid.0.1", "App.NotFound"],
      ["grid.1", "Unexpected"],
    ]);
  });

  test.each([
    ["a property", { extra: broken, price: missing }],
    ["a model's method", { extra: async () => broken, price: () => missing }],
  ])("an Err in %s is the field's error", async (_, item) => {
    const { failures, reports } = await ask(
      server,
      () => ({ Query: { item: () => item } }),
      "{ item { extra price } }",
    );
    expect([failures, reports.length]).toEqual([
      [
        ["item.extra", "Unexpected"],
        ["item.price", "App.NotFound"],
      ],
      2,
    ]);
  });

  test("an Err inside a JSON scalar, or in a type that has an error field, is made public in place", async () => {
    const { data, reports } = await ask(
      server,
      (errors) => ({
        Query: {
          item: () => ({ extra: { all: [missing] } }),
          outcomes: errors.handle(() => [Ok({ id: "1" }), broken]),
        },
      }),
      "{ item { extra } outcomes { data { id } error { name message } } }",
    );
    expect(data).toEqual({
      item: { extra: { all: [{ data: null, error: NOT_FOUND }] } },
      outcomes: [
        { data: { id: "1" }, error: null },
        { data: null, error: MASKED },
      ],
    });
    expect(reports).toHaveLength(2);
  });

  describe.each([
    ["a variable", "query ($day: Day) { on(day: $day) }"],
    ["a literal", '{ on(day: "x") }'],
  ])("a scalar that is given %s", (_, query) => {
    const parse = (thrown) =>
      ask(
        server,
        () => ({
          Day: new GraphQLScalarType({
            name: "Day",
            parseValue: throwing(thrown),
            parseLiteral: throwing(thrown),
          }),
        }),
        query,
        { variables: { day: "x" } },
      );

    test("and throws has been given bad input", async () => {
      const { sent, reports } = await parse(new TypeError("SECRET"));
      expect({ sent, reports }).toMatchObject({
        sent: [{ extensions: { status: 400, error: { name: "Request.Rejected" } } }],
        reports: [{ status: 400, level: "info", cause: { message: "SECRET" } }],
      });
      if (server === "Apollo")
        expect(sent[0].extensions.code).toMatch(/^(BAD_USER_INPUT|GRAPHQL_VALIDATION_FAILED)$/);
    });

    test("and refuses it on purpose is heard", async () => {
      const { failures, reports } = await parse(new GraphQLError("No such day"));
      expect([failures, reports]).toEqual([[[undefined, expect.stringContaining("No such day")]], []]);
    });
  });
});

describe.each(Object.keys(servers).filter((server) => server !== "graphql-js"))("%s", (server) => {
  test.each([
    [AppError.SignedOut().error, 401, "App.SignedOut", "session=; Max-Age=0"],
    [new Error("SECRET"), 500, "Unexpected", null],
    ["SECRET", 500, "Unexpected", null],
  ])("the context function throws %o", async (thrown, status, name, cookie) => {
    const { response, failures, reports } = await ask(server, () => ({}), "{ a }", {
      context: throwing(thrown),
    });
    expect([response.status, response.headers.get("set-cookie"), failures]).toEqual([
      status,
      cookie,
      [[undefined, name]],
    ]);
    expect(reports).toMatchObject([{ cause: thrown }]);
  });
});

describe.each(["Yoga", "Yoga without masking"])("%s", (server) => {
  describe.each(["first", "last"])("with our plugin %s", (order) => {
    const beside = (other) => ({ plugins: (ours) => (order === "first" ? [ours, other] : [other, ours]) });
    const crashes = (errors) => ({
      Query: {
        a: errors.handle(throwing(new Error("SECRET a"))),
        b: throwing(new AggregateError([1], "SECRET b")),
        c: errors.handle(async () => broken),
        d: errors.handle(() => missing),
      },
    });

    test("Sentry captures each crash with its own message, and no 4xx", async () => {
      const take = startSentry(Sentry);
      const { failures, reports } = await ask(server, crashes, "{ a b c d }", beside(useSentry()));
      expect((await take()).map((event) => event.exception.values.at(-1).value).sort()).toEqual([
        "SECRET a",
        "SECRET b",
        "The disk is SECRET",
      ]);
      expect([failures.map(([, name]) => name), reports.length]).toEqual([
        ["Unexpected", "Unexpected", "Unexpected", "App.NotFound"],
        4,
      ]);
    });

    test("a trace has the original", async () => {
      const spans = [];
      await ask(
        server,
        crashes,
        "{ a }",
        beside(
          useOpenTelemetry(
            {},
            createTracer((span) => spans.push(span)),
          ),
        ),
      );
      expect(spans[0].events[0].attributes["exception.message"]).toContain("SECRET a");
    });

    test.each([
      "onRequestParse",
      "onParams",
      "onEnveloped",
      "onParse",
      "onValidate",
      "onContextBuilding",
      "onExecute",
      "onExecutionResult",
    ])("a failure in another plugin's %s goes through the catalog", async (hook) => {
      for (const [thrown, status, name] of [
        [AppError.SignedOut().error, 401, "App.SignedOut"],
        [new Error("SECRET"), 500, "Unexpected"],
      ]) {
        const { response, failures, reports } = await ask(
          server,
          () => ({}),
          "{ a }",
          // Yoga 5 logs whatever a hook throws, with or without us.
          { ...beside({ [hook]: throwing(thrown) }), mayLog: process.env.PREVIOUS_MAJORS },
        );
        expect([response.status, failures, reports.length]).toEqual([status, [[undefined, name]], 1]);
      }
    });
  });

  test("so does a schema factory's", async () => {
    const { failures, reports } = await ask(server, () => ({}), "{ a }", {
      schema: throwing(new Error("SECRET")),
      mayLog: process.env.PREVIOUS_MAJORS,
    });
    expect([failures, reports]).toMatchObject([
      [[undefined, "Unexpected"]],
      [{ cause: { message: "SECRET" } }],
    ]);
  });
});

test("a schema that the plugin has seen is unchanged for another server", async () => {
  const schema = createSchema({
    typeDefs,
    resolvers: { Query: { a: throwing("Plain words"), item: () => ({ extra: missing }) } },
  });
  const run = async (plugins) =>
    (
      await createYoga({ schema, plugins, maskedErrors: false, logging: false }).fetch(
        "/graphql?query={a item{extra}}",
      )
    ).text();
  const before = await run([]);
  expect(await run([createGraphqlAdapter(createCatalog(), { onError() {} }).plugin])).not.toBe(before);
  expect(await run([])).toBe(before);
});

test("the plugin refuses a Yoga whose masking it does not know", () => {
  expect(() => createGraphqlAdapter(createCatalog()).plugin.onYogaInit({ yoga: {} })).toThrow(
    "does not know how",
  );
});

if (servers.Apollo) {
  test("Apollo's plugins and the app's formatError see the original", async () => {
    const seen = [];
    const { sent } = await ask(
      "Apollo",
      (errors) => ({ Query: { a: errors.handle(throwing(new Error("SECRET"))) } }),
      "{ a }",
      {
        plugins: [
          {
            requestDidStart: async () => ({
              didEncounterErrors: async ({ errors }) => seen.push(errors[0].originalError.message),
            }),
          },
        ],
        formatError: (formatted, error) => [seen.push(error.message), { ...formatted, message: "Sorry" }][1],
      },
    );
    expect([seen, sent]).toMatchObject([
      ["SECRET", "SECRET"],
      [{ message: "Sorry", extensions: { error: MASKED } }],
    ]);
  });

  test("a crash in an Apollo plugin is reported once, as itself", async () => {
    const plugins = [{ requestDidStart: throwing(new Error("SECRET")) }];
    const { response, reports } = await ask("Apollo", () => ({}), "{ a }", { plugins });
    expect([response.status, reports]).toMatchObject([500, [{ cause: { message: "SECRET" } }]]);
  });
}

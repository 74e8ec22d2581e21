import { createRequire } from "node:module";
import { Ok } from "@mishap/core";
import { verbatim } from "@mishap/core/catalog";
import { createGraphqlAdapter } from "@mishap/graphql";
import { fromGraphqlResponse } from "@mishap/graphql/client";
import { ApolloDriver } from "@nestjs/apollo";
import {
  BadRequestException,
  InternalServerErrorException,
  UnauthorizedException,
  UseGuards,
} from "@nestjs/common";
import { APP_FILTER } from "@nestjs/core";
import { GraphQLModule, Query, ResolveField, Resolver, Subscription } from "@nestjs/graphql";
import * as Sentry from "@sentry/nestjs";
import { SentryGlobalFilter } from "@sentry/nestjs/setup";
import { describe, expect, onTestFinished, test } from "vitest";
import { createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { startSentry } from "../../../fixtures/sentry.ts";
import { broken, compare, createErrors, missing, NOT_FOUND, PLATFORMS, serve } from "./serve.ts";

// The copy that Node gives to Apollo, where Vite would load another.
const { GraphQLError, GraphQLScalarType } = createRequire(import.meta.url)("graphql");

const typeDefs = `
  scalar Json
  type User { id: ID, friend: User, boss: User, team: [User], extra: Json, last: Payload }
  type Payload { data: ID, error: String }
  type Query { user: User, users: [User], payload: Payload, count(day: Day, size: Int): Int }
  scalar Day
  type Subscription { user: User }`;

function define({
  root = () => ({ id: 1 }),
  field,
  guard = { canActivate: () => true },
  options,
  providers = [],
  ...more
}) {
  @Resolver("User")
  class Users {
    @Query()
    @UseGuards(guard)
    user() {
      return root();
    }
    @Query()
    users() {
      return root();
    }
    @Query()
    payload() {
      return root();
    }
    @ResolveField()
    friend() {
      return field();
    }
    @Subscription("user")
    watch() {
      return root();
    }
  }
  const graphql = GraphQLModule.forRoot({
    driver: ApolloDriver,
    typeDefs,
    includeStacktraceInErrorResponses: true,
    ...options,
  });
  return { imports: [graphql], providers: [Users, ...providers], ...more };
}

const post = (query) => ["/graphql", { json: { query } }];

async function run(parts, query = "{ user { id } }") {
  const { ask, reports, logged } = await serve(define(parts));
  const { status, body, text } = await ask(...post(query));
  expect(text).not.toMatch(/SECRET|stacktrace/);
  return { status, body, error: fromGraphqlResponse(body).error, reports, logged };
}

const FAILURES = [
  ["an Err", missing, NOT_FOUND],
  ["an Ok of a promise of an Err", () => Ok(Promise.resolve(missing())), NOT_FOUND],
  ["an internal error", async () => broken(), MASKED],
  ["a crash", throwing(new Error("SECRET")), MASKED],
];

describe.each(PLATFORMS)("on %s", (platform) => {
  test("Oks are opened, also a field's", async () =>
    expect(
      (
        await run(
          { platform, root: () => Ok({ id: 1 }), field: async () => Ok({ id: 2 }) },
          "{ user { friend { id } } }",
        )
      ).body,
    ).toEqual({
      data: { user: { friend: { id: "2" } } },
    }));

  test.each(FAILURES)("%s in a query is the public error, reported once", async (_, root, error) =>
    expect(await run({ platform, root })).toMatchObject({
      error,
      reports: [{ error, path: "user", route: "Query.user", method: "POST" }],
      logged: [],
    }),
  );

  test("a failure of the context function has its status", async () =>
    expect(await run({ platform, options: { context: throwing(missing().error) } })).toMatchObject({
      status: 404,
      error: NOT_FOUND,
      reports: [{}],
    }));
});

test.each(FAILURES)("%s in a field, which Nest gives no interceptor or filter", async (_, field, error) =>
  expect(await run({ field }, "{ user { id friend { id } } }")).toMatchObject({
    body: { data: { user: { id: "1", friend: null } } },
    error,
    reports: [{ path: "user.friend", route: "User.friend" }],
  }),
);

test.each([
  ["a getter that throws", () => Object.defineProperty({}, "id", { get: throwing(new Error("SECRET")) })],
  ["a value that its type cannot carry", () => ({ id: { token: "SECRET" } })],
  ["a 5xx of Nest's", throwing(new InternalServerErrorException("SECRET"))],
])("%s is masked", async (_, root) =>
  expect(await run({ root })).toMatchObject({ error: MASKED, reports: [{}] }),
);

test("a list of Results fails item by item", async () =>
  expect(await run({ root: () => [Ok({ id: 1 }), missing()] }, "{ users { id } }")).toMatchObject({
    body: { data: { users: [{ id: "1" }, null] }, errors: [{ path: ["users", 1] }] },
    error: NOT_FOUND,
    reports: [{}],
  }));

test("a list of promised Results fails item by item", async () => {
  const root = () => [Ok({ id: 1 }), missing(), { id: 3 }, broken()].map(async (item) => item);
  expect(await run({ root }, "{ users { id } }")).toMatchObject({
    body: {
      data: { users: [{ id: "1" }, null, { id: "3" }, null] },
      errors: [
        { path: ["users", 1], extensions: { error: NOT_FOUND } },
        { path: ["users", 3], extensions: { error: MASKED } },
      ],
    },
    reports: [{ status: 404 }, { status: 500 }],
  });
});

test("a cached promise of an Err is reported once for each request, and is not changed", async () => {
  const err = broken();
  const boss = Promise.resolve(err);
  const { ask, reports } = await serve(define({ root: () => ({ id: 1, boss }) }));
  const askAs = (name) =>
    ask("/graphql", { json: { query: "{ user { boss { id } } }" }, headers: { "x-user": name } });
  const sent = [await askAs("first"), await askAs("second")].map(
    ({ body }) => fromGraphqlResponse(body).error,
  );
  expect(
    reports.map(({ errorId, route, context }) => [errorId, route, context.request.headers["x-user"]]),
  ).toEqual([
    [sent[0].errorId, "User.boss", "first"],
    [sent[1].errorId, "User.boss", "second"],
  ]);
  expect(await boss).toBe(err);
  expect(Object.getOwnPropertyNames(boss)).toEqual([]);
});

describe("a field without a resolver", () => {
  class Entity {
    boss = missing();
    extra = { steps: [missing()] };
  }

  test.each([
    ["an entity's Err", new Entity(), "boss { id }", { boss: null }],
    ["a method's Err", { boss: async () => missing() }, "boss { id }", { boss: null }],
    [
      "an Err in a set",
      { team: new Set([Ok({ id: 1 }), missing()]) },
      "team { id }",
      { team: [{ id: "1" }, null] },
    ],
    ["an Err in JSON", new Entity(), "extra", { extra: { steps: [{ data: null, error: NOT_FOUND }] } }],
  ])("sends nothing private of %s", async (_, value, fields, user) =>
    expect(await run({ root: () => value }, `{ user { ${fields} } }`)).toMatchObject({
      body: { data: { user } },
      reports: [{ error: NOT_FOUND }],
    }),
  );

  test.each([
    ["an Err that is not asked for", { id: 1, boss: broken() }, "id"],
    ["JSON with the shape of an Ok", { extra: { data: 1, error: null } }, "extra"],
    ["verbatim JSON", { extra: verbatim({ data: null, error: { name: "A", message: "b" } }) }, "extra"],
    [
      "a row with the type's own data and error",
      { last: { data: null, error: "No" } },
      "last { data error }",
    ],
  ])("is as stock with %s", async (_, value, fields) => {
    const { stock, ours, reports } = await compare(
      define({ root: () => value }),
      ...post(`{ user { ${fields} } }`),
    );
    expect({ ours, reports }).toEqual({ ours: stock, reports: [] });
  });

  test("under a verbatim list is as stock", async () => {
    const root = () => verbatim([{ team: [{ extra: { data: null, error: { name: "A", message: "b" } } }] }]);
    const { stock, ours, reports } = await compare(define({ root }), ...post("{ users { team { extra } } }"));
    expect({ ours, reports }).toEqual({ ours: stock, reports: [] });
  });

  test("is searched again under a resolver that is under a verbatim value", async () => {
    const parts = { root: () => verbatim({ id: 1 }), field: () => ({ extra: [missing()] }) };
    expect((await run(parts, "{ user { friend { extra } } }")).reports).toHaveLength(1);
  });

  test("still goes through the app's fieldResolver", async () => {
    const options = { fieldResolver: (parent, _args, _context, { fieldName }) => parent[`_${fieldName}`] };
    expect((await run({ root: () => ({ _id: 1 }), options })).body).toEqual({ data: { user: { id: "1" } } });
  });
});

test.each([
  [
    "a crash",
    { field: throwing(new Error("SECRET")) },
    "{ me: user { mine: friend { id } } }",
    "User.friend",
  ],
  ["a bad value", { root: () => ({ id: {} }) }, "{ me: user { mine: id } }", "User.id"],
])("the route of %s has no alias", async (_, parts, query, route) =>
  expect((await run(parts, query)).reports).toMatchObject([{ path: "me.mine", route }]),
);

test("one response makes at most 1,001 reports", async () => {
  const { body, reports } = await run(
    { root: () => Array.from({ length: 1100 }, missing) },
    "{ users { id } }",
  );
  expect([body.errors.length, reports.length <= 1001]).toEqual([1100, true]);
});

describe("an error about the request", () => {
  async function askWith(query, variables, thrown) {
    const Day = new GraphQLScalarType({
      name: "Day",
      parseValue: throwing(thrown),
      parseLiteral: throwing(thrown),
    });
    const { ask, reports } = await serve(define({ options: { resolvers: { Day } } }));
    const { status, body, text } = await ask("/graphql", { json: { query, variables } });
    expect(text).not.toContain("SECRET");
    return { status, error: body.errors[0], reports };
  }

  test.each([
    ["a variable", "query ($size: Int) { count(size: $size) }", "BAD_USER_INPUT"],
    ["an argument", '{ count(size: "SECRET") }', "GRAPHQL_VALIDATION_FAILED"],
    ["the syntax", '{ "SECRET" }', "GRAPHQL_PARSE_FAILED"],
  ])("does not quote %s", async (_, query, code) =>
    expect(await askWith(query, { size: "SECRET" })).toMatchObject({
      status: 400,
      error: { extensions: { code } },
      reports: [],
    }),
  );

  describe.each([
    ["query ($day: Day) { count(day: $day) }", "BAD_USER_INPUT"],
    ['{ count(day: "x") }', "GRAPHQL_VALIDATION_FAILED"],
  ])("%s", (query, code) => {
    test("hides what a scalar threw", async () =>
      expect(await askWith(query, { day: "x" }, new TypeError("SECRET"))).toMatchObject({
        status: 400,
        error: { extensions: { code, error: { name: "Request.Rejected" } } },
        reports: [{ status: 400, level: "info", cause: { message: "SECRET" } }],
      }));

    test.each([new GraphQLError("No such day"), new BadRequestException("No such day")])(
      "has the message of a scalar's $name",
      async (thrown) =>
        expect((await askWith(query, { day: "x" }, thrown)).error.message).toContain("No such day"),
    );
  });
});

test("errors.guard refuses a query", async () => {
  const errors = createErrors();
  expect(await run({ errors, guard: errors.guard(missing) })).toMatchObject({
    error: NOT_FOUND,
    reports: [{}],
  });
});

test.each([
  ["a 4xx of Nest's", throwing(new UnauthorizedException()), "{ user { id } }"],
  ["a GraphQLError", throwing(new GraphQLError("No", { extensions: { code: "OWN" } })), "{ user { id } }"],
  ["a query that is not valid", undefined, "{ nothing }"],
  ["a type with the fields data and error", () => ({ data: 1, error: null }), "{ payload { data error } }"],
])("%s is as stock", async (_, root, query) => {
  const { stock, ours } = await compare(
    define({ root, options: { includeStacktraceInErrorResponses: false } }),
    ...post(query),
  );
  expect(ours).toEqual(stock);
});

test("the app's plugins still see a crash, and its formatError sees the public error", async () => {
  const seen = [];
  const didEncounterErrors = async ({ errors }) => void seen.push(errors[0].message);
  const options = {
    plugins: [{ requestDidStart: async () => ({ didEncounterErrors }) }],
    formatError: (formatted) => ({ ...formatted, message: `Sorry: ${formatted.message}` }),
  };
  const { body } = await run({ root: throwing(new Error("SECRET")), options });
  expect({ seen, sent: body.errors[0].message }).toEqual({
    seen: ["SECRET"],
    sent: "Sorry: Internal Server Error",
  });
});

test.each(FAILURES)("beside SentryGlobalFilter, %s", async (_, root, error) => {
  const takeEvents = startSentry(Sentry);
  const providers = [{ provide: APP_FILTER, useClass: SentryGlobalFilter }];
  expect(await run({ root, providers })).toMatchObject({ error, reports: [{}] });
  expect(await takeEvents()).toHaveLength(error === MASKED ? 1 : 0);
});

const inPayload = (fail) =>
  async function* () {
    yield { user: fail };
  };

test.each([
  ...FAILURES.map(([name, ...rest]) => [`${name} at the start`, ...rest]),
  ...FAILURES.map(([name, fail, error]) => [`${name} in an event`, inPayload(fail), error]),
])("%s of a subscription, over graphql-ws", async (_, root, error) => {
  const { url, reports } = await serve(define({ root, options: { subscriptions: { "graphql-ws": true } } }));
  const socket = new WebSocket(`${url.replace("http", "ws")}/graphql`, "graphql-transport-ws");
  onTestFinished(() => socket.close());
  const send = (message) => socket.send(JSON.stringify(message));
  socket.onopen = () => send({ type: "connection_init" });
  const text = await new Promise((resolve) => {
    socket.onmessage = ({ data }) =>
      data.includes("connection_ack")
        ? send({ id: "1", type: "subscribe", payload: { query: "subscription { user { id } }" } })
        : resolve(data);
  });
  expect({ ...fromGraphqlResponse(JSON.parse(text).payload), reports }).toMatchObject({
    error,
    reports: [{}],
  });
  expect(text).not.toContain("SECRET");
});

test("Yoga's plugin fails at start-up", () =>
  expect(run({ options: { plugins: [createGraphqlAdapter(createCatalog()).plugin] } })).rejects.toThrow(
    /Yoga/,
  ));

import { Ok } from "@mishap/core";
import { createGraphqlAdapter } from "@mishap/graphql";
import { fromGraphqlResponse } from "@mishap/graphql/client";
import { ApolloDriver } from "@nestjs/apollo";
import { InternalServerErrorException, UnauthorizedException, UseGuards } from "@nestjs/common";
import { APP_FILTER } from "@nestjs/core";
import { GraphQLModule, Query, ResolveField, Resolver, Subscription } from "@nestjs/graphql";
import * as Sentry from "@sentry/nestjs";
import { SentryGlobalFilter } from "@sentry/nestjs/setup";
import { GraphQLError } from "graphql";
import { describe, expect, onTestFinished, test } from "vitest";
import { createCatalog } from "../../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../../fixtures/failures.ts";
import { startSentry } from "../../../fixtures/sentry.ts";
import { broken, compare, createErrors, missing, NOT_FOUND, PLATFORMS, serve } from "./serve.ts";

const typeDefs = `
  type User { id: ID, friend: User }
  type Payload { data: ID, error: String }
  type Query { user: User, users: [User], payload: Payload }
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
      reports: [{ error, path: "user", method: "POST" }],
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
    reports: [{ path: "user.friend" }],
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

test.each(FAILURES)("%s at the start of a subscription, over graphql-ws", async (_, root, error) => {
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

// Whose fault a GraphQL error is. `ask` fails if the response holds SECRET.
import { createRequire } from "node:module";
import { createGraphqlAdapter } from "@mishap/graphql";
import { afterEach, describe, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { MASKED, throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";
import { load } from "../compiler/load.ts";
import { CLIENTS } from "../servers/other-services.ts";
import { GraphQLError } from "./graphql.ts";
import { ask, servers, typeDefs } from "./graphql-servers.ts";

const { resolvers: scalars } = createRequire(import.meta.url)("graphql-scalars");

const INPUTS = `enum Plan { FREE PAID }
  input Account { email: String!, password: String!, age: Int, plan: Plan, tags: [Boolean] }
  input Either @oneOf { a: String, b: String }
  type Query { join(account: Account, either: Either): Int }`;
const JOIN = "query ($account: Account) { join(account: $account) }";
const account = { email: "a", password: 'a"; SECRET' };

afterEach(() => vi.restoreAllMocks());

describe.each(Object.keys(servers))("%s", (server) => {
  describe.each(["with", "without"])("%s handle", (how) => {
    const resolving = (work) => (errors) => ({ Query: { a: how === "with" ? errors.handle(work) : work } });
    const upstream = () => listen((_, res) => res.writeHead(500).end("SECRET"));

    test("a RESTDataSource's failure is masked and reported", async () => {
      const url = await upstream();
      const { sent, reports } = await ask(
        server,
        resolving(() => CLIENTS.RESTDataSource(url)),
        "{ a }",
      );
      expect({ sent, reports }).toMatchObject({
        sent: [{ path: ["a"], extensions: { status: 500, error: MASKED } }],
        reports: [{ level: "error", cause: { extensions: { response: { status: 500 } } } }],
      });
      expect(JSON.stringify(sent)).not.toContain(url);
    });

    const isOurs = (thrown) => thrown?.extensions?.code === "OURS";
    test.each([
      ["convert", { convert: [(thrown) => (isOurs(thrown) ? AppError.Down() : undefined)] }, 503],
      ["rejections", { rejections: [(thrown) => (isOurs(thrown) ? { status: 403 } : undefined)] }, 403],
    ])("%s can take a GraphQLError, and the others are sent as they are", async (_, options, status) => {
      const throwsCode = (message, code) =>
        resolving(throwing(new GraphQLError(message, { extensions: { code } })));
      expect(await ask(server, throwsCode("SECRET", "OURS"), "{ a }", options)).toMatchObject({
        sent: [{ extensions: { status } }],
        reports: [{ status }],
      });
      expect(await ask(server, throwsCode("Meant", "OTHER"), "{ a }", options)).toMatchObject({
        sent: [{ message: "Meant", extensions: { code: "OTHER" } }],
        reports: [],
      });
    });
  });

  test("a converter that takes everything leaves a bad query the client's fault", async () => {
    const { sent, reports } = await ask(server, () => ({}), "{ z }", { convert: [() => AppError.Down()] });
    expect({ sent, reports }).toMatchObject({
      sent: [{ message: expect.stringContaining('"z"') }],
      reports: [],
    });
  });

  test.each([
    ["a missing field", JOIN, { account: { password: account.password } }, "email"],
    ["an unknown field", JOIN, { account: { ...account, emial: "SECRET" } }, "emial"],
    ["a wrong scalar", JOIN, { account: { ...account, age: "SECRET" } }, "age"],
    ["a wrong item", JOIN, { account: { ...account, tags: [true, "SECRET"] } }, "tags[1]"],
    ["a wrong enum", JOIN, { account: { ...account, plan: "SECRET" } }, "Plan"],
    ["an object for an enum", JOIN, { account: { ...account, plan: { a: "SECRET" } } }, "Plan"],
    ["text for an object", JOIN, { account: "SECRET" }, "Account"],
    ["two of one", "query ($e: Either) { join(either: $e) }", { e: { a: "SECRET", b: "SECRET" } }, "Either"],
    ["a literal with a missing field", '{ join(account: { password: "SECRET" }) }', {}, "email"],
    ["a wrong literal", '{ join(account: { email: "", password: "", age: "SECRET" }) }', {}, "Int"],
    ["a literal for an enum", '{ join(account: { email: "", password: "", plan: "SECRET" }) }', {}, "Plan"],
    ["a literal for an object", '{ join(account: "SECRET") }', {}, "Account"],
    ["bad syntax", '{ join(account: { password "SECRET" }) }', {}, "Syntax Error"],
  ])("the message for %s names the place, and quotes no value", async (_, query, variables, place) => {
    const { sent, reports } = await ask(server, () => ({}), query, { variables, typeDefs: INPUTS });
    expect({ sent, reports }).toMatchObject({
      sent: [{ message: expect.stringContaining(place) }],
      reports: [],
    });
  });
});

test("a RESTDataSource's failure in a subscription is masked and reported too", async () => {
  const url = await listen((_, res) => res.writeHead(500).end("SECRET"));
  const reports = [];
  const errors = createGraphqlAdapter(createCatalog(), { onError: (report) => reports.push(report) });
  async function* subscribe() {
    yield await CLIENTS.RESTDataSource(url);
  }
  const yoga = servers.Yoga(
    errors,
    { Subscription: { a: { subscribe } } },
    { typeDefs: "type Query { a: Int } type Subscription { a: Int }" },
  );
  const response = await fetch(`${await listen(yoga)}/graphql?query=subscription{a}`, {
    headers: { accept: "text/event-stream" },
  });
  expect(await response.text()).not.toContain("SECRET");
  expect(reports).toMatchObject([{ status: 500 }]);
});

test.each([
  [404, 404],
  [401, 500],
])("under the manual's rejection, a RESTDataSource's %i is a %i", async (upstream, status) => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const { errors } = await load("libraries/graphql", "upstream.ts");
  const url = await listen((_, res) => res.writeHead(upstream).end("SECRET"));
  const yoga = servers.Yoga(errors, { Query: { a: () => CLIENTS.RESTDataSource(url) } }, { typeDefs });
  const text = await (await fetch(`${await listen(yoga)}/graphql?query={a}`)).text();
  expect(JSON.parse(text).errors).toMatchObject([{ extensions: { status } }]);
  expect(text).not.toContain("SECRET");
});

// graphql-scalars is installed beside the current graphql.
describe.skipIf(process.env.PREVIOUS_MAJORS)("graphql-scalars", () => {
  const names = Object.keys(scalars);
  const options = {
    typeDefs: `${names.map((name) => `scalar ${name}`).join(" ")}
      type Query { a(${names.map((name) => `${name}: ${name}`)}): Int }`,
  };

  test("a bad URL is a 400, reported below error", async () => {
    const { response, reports } = await ask("Yoga", () => scalars, "query ($to: URL) { a(URL: $to) }", {
      ...options,
      variables: { to: "SECRET" },
    });
    expect({ status: response.status, reports }).toMatchObject({
      status: 400,
      reports: [{ level: "info", error: { message: 'Variable "$to" has an invalid value' } }],
    });
  });

  test.each([["a SECRET!"], [{ key: "SECRET" }]])("none quotes %o, or makes a 500 of it", async (value) => {
    const literal = JSON.stringify(value).replace('"key"', "key");
    const asked = [
      await ask("Yoga", () => scalars, `{ a(${names.map((name) => `${name}: ${literal}`)}) }`, options),
    ];
    // The executor stops after 50 bad variables.
    for (const some of [names.slice(0, 40), names.slice(40)]) {
      const query = `query (${some.map((name) => `$${name}: ${name}`)}) { a(${some.map((name) => `${name}: $${name}`)}) }`;
      const variables = Object.fromEntries(some.map((name) => [name, value]));
      asked.push(await ask("Yoga", () => scalars, query, { ...options, variables }));
    }
    expect(asked.flatMap(({ sent }) => sent).length).toBeGreaterThan(names.length);
    expect(asked.flatMap(({ reports }) => reports).filter(({ status }) => status !== 400)).toEqual([]);
  });
});

test.runIf(process.env.PREVIOUS_MAJORS)("Yoga's plugin stops Apollo Server from starting", async () => {
  const { ApolloServer } = await import("@apollo/server");
  const server = new ApolloServer({ typeDefs, plugins: [createGraphqlAdapter(createCatalog()).plugin] });
  await expect(server.start()).rejects.toThrow("errors.apollo(ApolloServer)");
});

// Data comes out as on stock, and each failure has its own report, with its route.
import { Ok } from "@mishap/core";
import { toPublicError } from "@mishap/core/adapter";
import { defineCatalog, verbatim } from "@mishap/core/catalog";
import { createGraphqlAdapter, toGraphqlTypes } from "@mishap/graphql";
import { createTaskAdapter } from "@mishap/task";
import { createSchema, createYoga } from "graphql-yoga";
import { afterEach, describe, expect, test, vi } from "vitest";
import { AppError, createCatalog } from "../../fixtures/catalog.ts";
import { throwing } from "../../fixtures/failures.ts";
import { listen } from "../../fixtures/listen.ts";
import { post } from "./compare.ts";
import { ask, servers, typeDefs } from "./graphql-servers.ts";

const missing = AppError.NotFound({ id: "7", cause: new Error("SECRET") });
const stored = () => JSON.parse('{"data":null,"error":{"name":"TypeError","message":"mine"}}');

const SHAPES = `scalar Json
  interface Named { name: String }
  type Page implements Named { name: String, size: Int, must: Int!, json: Json, all: [Json], next: Page }
  type Query { page: Page, pages: [Page], named: Named, json: Json, all: [Json], a: Int }`;

afterEach(() => vi.restoreAllMocks());

describe.each(Object.keys(servers))("%s", (server) => {
  describe.each(["with", "without"])("%s handle", (how) => {
    const askFor = (field, data, query) =>
      ask(
        server,
        (errors) => ({ Query: { [field]: how === "with" ? errors.handle(() => Ok(data)) : () => data } }),
        query,
        { typeDefs: SHAPES },
      );

    test.each([
      ["json", "{ json }", stored()],
      ["json", "{ json }", { inside: [stored()] }],
      ["all", "{ all }", [stored(), { data: 1, error: null }]],
      [
        "page",
        "{ page { json all next { json } } }",
        { json: stored(), all: [stored()], next: { json: stored() } },
      ],
      ["pages", "{ pages { next { json } } }", [{ next: { json: stored() } }]],
    ])("under verbatim, %s is sent unchanged: %s", async (field, query, value) => {
      const expected = structuredClone(value);
      const { data, sent, reports } = await askFor(field, verbatim(structuredClone(value)), query);
      expect({ data, sent, reports }).toEqual({ data: { [field]: expected }, sent: [], reports: [] });
    });

    test("so is one verbatim item of a list", async () => {
      const { data } = await askFor(
        "pages",
        [verbatim({ next: { json: stored() } })],
        "{ pages { next { json } } }",
      );
      expect(data).toEqual({ pages: [{ next: { json: stored() } }] });
    });

    test("the Err that a verbatim object's method returns is still a failure", async () => {
      const { failures } = await askFor("page", verbatim({ json: () => missing }), "{ page { json } }");
      expect(failures).toEqual([["page.json", "App.NotFound"]]);
    });

    test.each([
      [{ id: 1, data: null, error: { name: "TypeError", message: "A row" } }],
      [{ name: "GraphQLError", message: "m", path: ["a"], extensions: { status: 302 } }],
      [{ errors: [{ message: "m" }], incremental: [{}], subscribe: 1, next: 1, ofType: 1 }],
    ])("%j is data", async (value) => {
      for (const [field, data] of [
        ["json", value],
        ["all", [value]],
      ])
        expect(await askFor(field, data, `{ ${field} }`)).toMatchObject({
          response: { status: 200 },
          data: { [field]: data },
          sent: [],
          reports: [],
        });
    });

    test("an SDK's page, which can also be iterated, keeps its fields", async () => {
      class Page {
        #size = 2;
        get size() {
          return this.#size;
        }
        async *[Symbol.asyncIterator]() {}
      }
      expect((await askFor("page", new Page(), "{ page { size } }")).data).toEqual({ page: { size: 2 } });
    });

    test("a list of promised Results goes item by item", async () => {
      const pages = [Promise.resolve(Ok({ size: 1 })), Promise.resolve(missing)];
      expect(await askFor("pages", pages, "{ pages { size } }")).toMatchObject({
        data: { pages: [{ size: 1 }, null] },
        reports: [{ path: "pages.1", route: "Query.pages" }],
      });
    });

    test("a cached promise of an Err is reported for each request, and is not changed", async () => {
      const cached = Promise.resolve(AppError.Broken({ cause: 1 }));
      const before = await cached;
      const page = { size: cached };
      const [first, second] = [
        await askFor("page", page, "{ page { size } }"),
        await askFor("page", page, "{ page { size } }"),
      ];
      expect([first.reports.length, second.reports.length]).toEqual([1, 1]);
      expect(first.reports[0].errorId).not.toBe(second.reports[0].errorId);
      expect(await cached).toBe(before);
      expect(before.error.name).toBe("App.Broken");
    });
  });

  test.each([
    ["a declared error", () => missing],
    ["an internal error", () => AppError.Broken({ cause: 1 })],
    ["a crash", throwing(new Error("SECRET"))],
  ])("the route of %s is Type.field, and never an alias", async (_, size) => {
    const { reports, sent } = await ask(
      server,
      () => ({ Query: { named: () => ({ __typename: "Page", name: size, next: { size } }) } }),
      "{ x: named { y: name ...on Page { next { ...More } } } } fragment More on Page { z: size }",
      { typeDefs: SHAPES },
    );
    expect(reports.map(({ path, route }) => [path, route]).sort()).toEqual([
      ["x.next.z", "Page.size"],
      ["x.y", "Page.name"],
    ]);
    expect(JSON.stringify(sent)).not.toMatch(/stack|\.ts:/);
  });

  // formatError is given no operation.
  test.skipIf(server === "graphql-js")("so is that of a value which the executor refuses", async () => {
    const { reports } = await ask(
      server,
      () => ({ Query: { pages: () => [{ size: "SECRET" }] } }),
      "{ x: pages { ...{ y: size } ...More } } fragment More on Page { z: must }",
      { typeDefs: SHAPES },
    );
    expect(reports.map(({ route }) => route).sort()).toEqual(["Page.must", "Page.size"]);
  });

  test("an internal error's origin reaches the report", async () => {
    const { reports } = await ask(
      server,
      () => ({ Query: { a: () => Promise.reject(AppError.Broken({ cause: 1 }).error) } }),
      "{ a }",
    );
    expect(reports).toMatchObject([{ cause: { stack: expect.stringContaining("graphql-data.test.ts") } }]);
  });

  test.each([[missing], [new Error("SECRET")]])(
    "an Error that another adapter reported keeps its status and id (%#)",
    async (failure) => {
      const resolution = createCatalog().resolve(failure);
      const fail = throwing(toPublicError(resolution));
      const { sent, reports } = await ask(
        server,
        (errors) => ({ Query: { a: fail, b: errors.handle(fail) } }),
        "{ a b }",
      );
      const expected = { extensions: { status: resolution.status, error: resolution.error } };
      expect({ sent, reports }).toMatchObject({ sent: [expected, expected], reports: [] });
    },
  );

  test("a crash that a task reported is not reported again, and keeps its id", async () => {
    const ids = [];
    const tasks = createTaskAdapter(createCatalog(), { onError: ({ errorId }) => ids.push(errorId) });
    const run = () => tasks.run(throwing(new Error("SECRET")));
    const resolvers = (errors) => ({ Query: { a: run, b: errors.handle(run) } });
    const { sent, reports } = await ask(server, resolvers, "{ a b }");
    expect(sent.map(({ extensions }) => extensions.error.errorId).sort()).toEqual(ids.sort());
    expect([ids.length, reports]).toEqual([2, []]);
  });

  test("one response makes at most 1,001 reports", async () => {
    const items = Array.from({ length: 1200 }, () => missing);
    const { sent, reports } = await ask(
      server,
      () => ({ Query: { items: () => items } }),
      "{ items { id } }",
    );
    expect([sent.length, reports.length]).toEqual([1200, 1001]);
  });

  test.each(server === "graphql-js" ? ["a resolver"] : ["a resolver", "the context"])(
    "requests that share one Error in %s each get their own errorId and report",
    async (where) => {
      const reports = [];
      const errors = createGraphqlAdapter(createCatalog(), { onError: (report) => reports.push(report) });
      const shared = Promise.withResolvers();
      let waiting = 0;
      function wait() {
        if (++waiting === 3) shared.reject(new Error("SECRET"));
        return shared.promise;
      }
      const options = { typeDefs, ...(where === "the context" && { context: wait }) };
      const url = await listen(servers[server](errors, { Query: { a: wait } }, options));
      const call = async () => (await fetch(`${url}/graphql`, post('{"query":"{ a }"}'))).json();
      const ids = (await Promise.all([call(), call(), call()])).map(
        (body) => body.errors[0].extensions.error.errorId,
      );
      expect(new Set(ids).size).toBe(3);
      expect(reports.map(({ errorId }) => errorId).sort()).toEqual(ids.sort());
    },
  );
});

test("a subscription's row with the columns data and error is an event", async () => {
  const errors = createGraphqlAdapter(createCatalog());
  const rows = [
    { id: 1, data: 2, error: null },
    { id: 2, ...stored() },
  ];
  async function* subscribe() {
    yield* rows;
  }
  const schema = createSchema({
    typeDefs: "scalar Json type Query { a: Int } type Subscription { row: Json }",
    resolvers: { Subscription: { row: { subscribe: errors.handle(subscribe), resolve: (row) => row } } },
  });
  const response = await createYoga({ schema, plugins: [errors.plugin] }).fetch(
    "/graphql?query=subscription{row}",
    {
      headers: { accept: "text/event-stream" },
    },
  );
  const events = [...(await response.text()).matchAll(/^data: (.+)$/gm)].map(
    ([, json]) => JSON.parse(json).data.row,
  );
  expect(events).toEqual(rows);
});

test.each(["handle", "asData"])("%s refuses at set-up what is no function", (member) =>
  expect(() => createGraphqlAdapter(createCatalog())[member](missing)).toThrow(
    `errors.${member} takes a function`,
  ),
);

test("a rule's description is its type's", () => {
  const description = 'Ask for """another""" id.\n\n  See \\docs.';
  const { rules } = createCatalog();
  const catalog = defineCatalog({
    errors: [AppError],
    rules: {
      ...Object.fromEntries([...rules].filter(([name]) => name.startsWith("App."))),
      "App.NotFound": { status: 404, description },
    },
  });
  const schema = createSchema({ typeDefs: `${toGraphqlTypes(catalog)} type Query { a: Int }` });
  expect(schema.getType("AppNotFound").description).toBe(description);
});

// Runs the manual's recipe for graphql-shield.
import { createRequire } from "node:module";
import { Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { HttpError, httpRules } from "@mishap/core/presets";
import { createGraphqlAdapter } from "@mishap/graphql";
import { describe, expect, test } from "vitest";
import { throwing } from "../../../fixtures/failures.ts";
import { listen } from "../../../fixtures/listen.ts";
import { blocksOf } from "../../compiler/manual.ts";
import { loadCompanion } from "./recipes.ts";

const require = createRequire(import.meta.url);
const { applyMiddleware } = require("graphql-middleware");
const { createSchema, createYoga } = require("graphql-yoga");

// Shield's ESM build imports util.isUndefined, which this Node.js lacks.
const recipe = blocksOf("docs/libraries/graphql.md")["shield.ts"].replace(
  '"graphql-shield"',
  JSON.stringify(require.resolve("graphql-shield")),
);
const { permissions } = await loadCompanion("shield.ts", { "shield.ts": recipe });

const crash = throwing(new Error("SECRET"));
const admin = () => "admin";

describe.each(["with", "without"])("%s handle", (how) => {
  test.each([
    ["an admin is let in", admin, () => "Ada", undefined],
    ["a denial is a 403", () => "guest", crash, 403],
    ["a rule's own error is sent", () => undefined, crash, 401],
    ["a rule's crash is a masked 500", crash, () => "Ada", 500],
    ["so is a resolver's", admin, crash, 500],
    ["a returned error keeps its status", admin, () => HttpError.NotFound(), 404],
    ["so does a thrown one", admin, throwing(HttpError.Conflict().error), 409],
  ])("%s, with one report for each request", async (_, findRole, work, status) => {
    const reports = [];
    const catalog = defineCatalog({ errors: [HttpError], rules: httpRules });
    const errors = createGraphqlAdapter(catalog, { onError: (report) => reports.push(report) });
    const schema = createSchema({
      typeDefs: "type Query { user: String }",
      resolvers: { Query: { user: how === "with" ? errors.handle(status ? work : () => Ok(work())) : work } },
    });
    const yoga = createYoga({
      schema: applyMiddleware(schema, permissions),
      context: { findRole },
      plugins: [errors.plugin],
    });
    const url = `${await listen(yoga)}/graphql?query={me:user}`;
    await fetch(url);
    const text = await (await fetch(url)).text();
    expect(text).not.toContain("SECRET");
    expect(JSON.parse(text)).toMatchObject(
      status ? { errors: [{ extensions: { status } }] } : { data: { me: "Ada" } },
    );
    const report = { status, route: "Query.user" };
    expect(reports).toMatchObject(status ? [report, report] : []);
  });
});

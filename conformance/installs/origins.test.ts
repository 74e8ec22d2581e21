// An error with an origin is the same data as one without, to each tool that compares, copies or sends it.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../compiler/manual.ts";
import { createProject, NPM_INSTALL, SCRATCH } from "./project.ts";

const STOCK = `import { defineErrors } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";

// Compiling drops this type, so the line below moves.
type Fields = {
  readonly [field: string]: unknown;
};
const StockError = defineErrors("Stock", { Corrupt: (fields: Fields) => ({ message: "Negative", ...fields }) });
export const catalog = defineCatalog({ errors: [StockError], rules: { "Stock.Corrupt": "internal" } });

// Bun writes properties with names like these when it captures a stack.
const FIELDS = { sku: "A-17", line: 1, column: "count", sourceURL: "/a" };
export const DATA = { name: "Stock.Corrupt", message: "Negative", ...FIELDS };

export async function countStock(more: Fields = {}) {
  return StockError.Corrupt({ ...FIELDS, ...more });
}
`;
const LINE = STOCK.split("\n").findIndex((line) => line.includes("return StockError")) + 1;

/** Throws unless the error is plain data, and gives its origin. */
const CHECK = `
import assert from "node:assert/strict";
import { toError } from "@mishap/core";
import { toResponse } from "@mishap/core/catalog";
import { deserializeError, serializeError, withFields } from "@mishap/core/inspect";
import superjson from "superjson";
import { catalog, countStock, DATA } from "./stock.ts";

export async function check() {
  const { error } = await countStock();
  const stored = deserializeError(JSON.parse(JSON.stringify(serializeError(error))));
  for (const form of [error, withFields(error, {}), stored]) {
    assert.deepStrictEqual(form, DATA);
    assert.deepStrictEqual(structuredClone(form), DATA);
    assert.equal(JSON.stringify(form), JSON.stringify(DATA));
    assert.equal(superjson.stringify(form), superjson.stringify(DATA));
    assert.equal(toError(form).stack, error.stack);
  }
  assert.doesNotMatch(await toResponse(catalog.resolve(error)).text(), /countStock/);
  assert.deepStrictEqual((await countStock({ originalLine: 3 })).error, { ...DATA, originalLine: 3 });
  return error.stack;
}`;

/** For Jest's globals, which Bun has too. */
const MATCHERS = `
test("is the same data", async () => {
  const { error } = await countStock();
  expect(error.stack).toContain("countStock");
  expect(error).toStrictEqual(DATA);
  expect(DATA).toStrictEqual(error);
  expect([error]).toContainEqual(DATA);
  expect(error).toMatchInlineSnapshot(\`
    {
      "column": "count",
      "line": 1,
      "message": "Negative",
      "name": "Stock.Corrupt",
      "sku": "A-17",
      "sourceURL": "/a",
    }
  \`);
});`;

/** Sends a value as the props of a client component, and as a server action's reply does. */
const FLIGHT = `
import { text } from "node:stream/consumers";
import { PassThrough } from "node:stream";
import { createElement } from "react";
import { registerClientReference, renderToPipeableStream } from "react-server-dom-webpack/server.node";
import { catalog, countStock, DATA } from "./stock.ts";

const Notice = registerClientReference(() => {}, "notice", "default");
const manifest = { notice: { id: "notice", chunks: [], name: "default" } };

async function send(error) {
  const warnings = [];
  console.error = (warning) => warnings.push(warning);
  const model = [createElement(Notice, { error }), { data: null, error }];
  const rows = await text(renderToPipeableStream(model, manifest).pipe(new PassThrough()));
  return { rows, warnings };
}

const { error } = await countStock();
const sent = [];
for (const value of [DATA, error, catalog.resolve(error).error]) sent.push(await send(value));
console.log(JSON.stringify(sent));`;

let project;

beforeAll(() => {
  project = createProject("origins", {
    "stock.ts": STOCK,
    "check.ts": CHECK,
    "main.ts": 'import { check } from "./check.ts"; console.log(await check());',
    "worker.ts":
      'import { check } from "./check.ts"; export default { async test() { console.log(await check()); } };',
    "flight.ts": FLIGHT,
    "jest.test.cjs": `const { countStock, DATA } = require("./stock.cjs");${MATCHERS}`,
    "bun.spec.ts": `import { countStock, DATA } from "./stock.ts";${MATCHERS}`,
    "workerd.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [(name = "worker", esModule = embed "worker.js")],
        compatibilityDate = "2025-01-01", compatibilityFlags = ["nodejs_compat"]))]);`,
  });
  const core = join(SCRATCH, "origins-core.tgz");
  execSync(`pnpm pack --config.ignore-scripts=true --out ${core}`, {
    cwd: join(ROOT, "packages/core"),
    stdio: "pipe",
  });
  const tools =
    "bun@1 deno@2 workerd@1 jest@30 superjson@2 react@19 react-dom@19 react-server-dom-webpack@19";
  // Without the flag, npm would add webpack, which the serializer does not load.
  project.run(`${NPM_INSTALL} --legacy-peer-deps ${core} ${tools}`);
  const shared = {
    absWorkingDir: project.cwd,
    bundle: true,
    external: ["node:*"],
    logLevel: "error",
  } as const;
  buildSync({ ...shared, entryPoints: ["worker.ts"], outfile: "worker.js", format: "esm" });
  buildSync({
    ...shared,
    entryPoints: ["main.ts"],
    outfile: "main.js",
    format: "esm",
    minify: true,
    sourcemap: true,
  });
  buildSync({
    ...shared,
    entryPoints: ["stock.ts"],
    outfile: "stock.cjs",
    format: "cjs",
    packages: "external",
  });
});

afterAll(() => rmSync(project.cwd, { recursive: true, force: true }));

test.each([
  ["Node", "node main.ts", `stock.ts:${LINE}:`],
  ["Node, minified with a source map", "node --enable-source-maps main.js", `stock.ts:${LINE}:`],
  ["Bun", "bun main.ts", `stock.ts:${LINE}:`],
  ["Deno", "deno run --quiet main.ts", `stock.ts:${LINE}:`],
  ["workerd", "workerd test workerd.capnp 2>&1", "at countStock (worker:"],
])("on %s the error is plain data, and its top frame is the factory's caller", (_, command, place) =>
  expect(/^ +at .*/m.exec(project.run(command))?.[0]).toContain(place),
);

test.each([
  ["Jest", "jest jest.test.cjs --ci 2>&1", /Tests: +1 passed/],
  ["Bun", "bun test ./bun.spec.ts 2>&1", /\b1 pass\n +0 fail/],
])("%s's matchers and snapshots see no origin", (_, command, passed) =>
  expect(project.run(command)).toMatch(passed),
);

describe("React's server components", () => {
  const send = (NODE_ENV) =>
    JSON.parse(project.run("node --conditions react-server flight.ts", { NODE_ENV }));

  test("send the same bytes in production", () => {
    const [plain, recorded] = send("production");
    expect(plain.rows).toContain('"sku":"A-17"');
    expect(recorded).toEqual(plain);
  });

  test("send no origin in development, and warn of a private error but not of its public one", () => {
    const [plain, recorded, published] = send("development");
    expect(recorded.rows).toContain(
      '"message":"Negative","sku":"A-17","line":1,"column":"count","sourceURL":"/a"}',
    );
    expect(recorded.rows).not.toContain("countStock");
    expect([plain.warnings, published.warnings]).toEqual([[], []]);
    // React asks that every own property be enumerable. The manual states this limit.
    expect(recorded.warnings[0]).toContain("Only plain objects can be passed to Client Components");
  });
});

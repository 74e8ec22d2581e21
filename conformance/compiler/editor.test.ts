// What an editor does with a factory, asked of TypeScript's language service.
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, writeFiles } from "./compile.ts";
import { DOZEN } from "./dozen.ts";

// TypeScript 7 has no API for its language service.
const ts = createRequire(join(import.meta.dirname, "../previous/package.json"))("typescript");

const ERRORS = `import { defineErrors } from "@mishap/core";
export const StockError = defineErrors("Stock", {
  /** Fewer are left than were ordered. */
  OutOfStock: ({ sku }: { sku: string }) => ({ message: "Out of stock", sku }),
  Corrupt: () => ({ message: "Stock is negative" }),
});
`;

const caller = (from) => `import { StockError } from "${from}";
export const reserve = (sku: string) => StockError.OutOfStock({ sku });
export const count = () => StockError.Corrupt();
`;

function openProject(name, files) {
  const folder = join(import.meta.dirname, "../.tmp", name);
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, files);
  const options = {
    strict: true,
    module: "nodenext",
    target: "es2022",
    allowImportingTsExtensions: true,
    types: [],
  };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ts.convertCompilerOptionsFromJson(options, folder).options,
    getScriptFileNames: () =>
      Object.keys(files)
        .filter((file) => file.endsWith(".ts"))
        .map((file) => join(folder, file)),
    getScriptVersion: () => "1",
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return {
    service,
    /** The cursor, on the first `word` in a file. */
    at: (file, word) => [join(folder, file), files[file].indexOf(word)],
    /** Each span as its file and its text. */
    placesOf: (spans) =>
      spans
        .map(
          ({ fileName, textSpan: { start, length } }) =>
            `${relative(folder, fileName)} ${readFileSync(fileName, "utf8").slice(start, start + length)}`,
        )
        .sort(),
  };
}

function emitDeclaration(source) {
  const options = {
    noEmit: false,
    emitDeclarationOnly: true,
    declaration: true,
    outDir: "out",
    rootDir: ".",
  };
  expect(compile("editor-package", { "index.ts": source }, options)).toBe("");
  return readFileSync(join(import.meta.dirname, "../.tmp/editor-package/out/index.d.ts"), "utf8");
}

/** The errors as a package of their own, which the app knows only by its built declarations. */
const PACKAGE = {
  "node_modules/stock/package.json": '{ "name": "stock", "type": "module", "types": "errors.d.ts" }',
  "node_modules/stock/errors.d.ts": emitDeclaration(ERRORS),
};

const local = openProject("editor-local", {
  "errors.ts": ERRORS,
  "a.ts": caller("./errors.ts"),
  "b.ts": caller("./errors.ts"),
});
const built = openProject("editor-built", {
  ...PACKAGE,
  "a.ts": caller("stock"),
  "b.ts": caller("stock"),
});

describe.each([
  ["in one project", local, "errors.ts"],
  ["from a package's built declarations", built, "node_modules/stock/errors.d.ts"],
])("a factory %s", (_, { service, at, placesOf }, home) => {
  const cursor = at("a.ts", "OutOfStock");

  test("goes to its variant", () =>
    expect(placesOf(service.getDefinitionAtPosition(...cursor))).toEqual([`${home} OutOfStock`]));

  test("has its callers as references, from either end", () => {
    for (const from of [cursor, at(home, "OutOfStock")])
      expect(placesOf(service.getReferencesAtPosition(...from))).toEqual(
        ["a.ts", "b.ts", home].map((file) => `${file} OutOfStock`),
      );
  });

  test("shows its variant's JSDoc", () =>
    expect(ts.displayPartsToString(service.getQuickInfoAtPosition(...cursor).documentation)).toContain(
      "Fewer are left than were ordered.",
    ));
});

test("renaming a factory renames its variant and every caller", () => {
  const cursor = local.at("a.ts", "OutOfStock");
  expect(local.service.getRenameInfo(...cursor, {}).canRename).toBe(true);
  expect(local.placesOf(local.service.findRenameLocations(...cursor, false, false, {}))).toEqual([
    "a.ts OutOfStock",
    "b.ts OutOfStock",
    "errors.ts OutOfStock",
  ]);
});

describe("a service with a dozen errors", () => {
  const { service, at } = openProject("editor-hover", {
    "orders.ts": DOZEN,
    "use.ts": `import type { InferErrors, Result } from "@mishap/core";
      import { type OrderError as Factories, placeOrder } from "./orders.ts";
      type OrderError = InferErrors<typeof Factories>;
      const annotated = (id: string): Promise<Result<{ total: number }, OrderError>> => placeOrder(id);
      (await placeOrder("1")).error?.name;`,
  });
  // VS Code asks for 500 characters.
  const hover = (...cursor) =>
    ts
      .displayPartsToString(service.getQuickInfoAtPosition(...at(...cursor), 500).displayParts)
      .replace(/\s+/g, " ");

  test("shows most of them on hover, each as its name and its own fields", () => {
    const text = hover("orders.ts", "placeOrder");
    expect(text).toContain('Promise<Err<Tagged<"Order.Empty", { id: string; }>> | ');
    expect(text.match(/"Order\./g).length).toBeGreaterThanOrEqual(9);
  });

  test("shows them all on an error's name, and a name for the set where it is annotated", () => {
    expect(hover("use.ts", "name").match(/"Order\./g)).toHaveLength(12);
    expect(hover("use.ts", "annotated")).toContain("Promise<Result<{ total: number; }, OrderError>>");
  });

  test("has a declaration that names nothing private of ours", () => {
    const text = emitDeclaration(DOZEN);
    expect(text).toContain('readonly name: "Order.Lost";');
    expect(text).not.toMatch(/Tagged|\/dist\//);
  });
});

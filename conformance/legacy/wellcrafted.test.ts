// What the migration guide says of wellcrafted, checked against the package itself.
import { readFileSync } from "node:fs";
import * as core from "@mishap/core";
import { tapErr } from "@mishap/core/flow";
import { createLogger, memorySink } from "@mishap/logging";
import { expect, test } from "vitest";
import { defineErrors, extractErrorMessage } from "wellcrafted/error";
import * as theirs from "wellcrafted/result";
import { readPage } from "../compiler/manual.ts";

const guide = readPage("docs/libraries/result-libraries.md");
const { Gone } = defineErrors({ Gone: () => ({ message: "Gone" }) });

test("the guide has a row for each entry point", () => {
  const manifest = new URL("../node_modules/wellcrafted/package.json", import.meta.url);
  const paths = Object.keys(JSON.parse(readFileSync(manifest, "utf8")).exports);
  expect(paths).toContain("./result");
  expect(paths.filter((path) => !guide.includes(`\n| \`wellcrafted${path.slice(1)}\` `))).toEqual([]);
});

test("core has each function of wellcrafted/result, or the guide says where it is", () =>
  expect(Object.keys(theirs).filter((name) => !(name in core))).toEqual(["tapErr"]));

test.each(["error", "description", "title", "reason", "details"])(
  "extractErrorMessage differs for `%s`",
  (key) =>
    expect({
      theirs: extractErrorMessage({ [key]: "boom" }),
      ours: core.extractErrorMessage({ [key]: "boom" }),
    }).toEqual({ theirs: "boom", ours: `{"${key}":"boom"}` }),
);

test("Results pass both ways, and `fromThrown` gives back what `unwrap` threw", () => {
  expect(theirs.unwrap(core.Ok(1))).toBe(1);
  const thrown = theirs.trySync({ try: () => core.unwrap(Gone()), catch: theirs.Err }).error;
  expect(thrown).toBeInstanceOf(Error);
  expect(core.fromThrown(thrown)).toEqual(Gone().error);
});

test("the guide's logger takes their errors", () => {
  const sink = memorySink();
  tapErr(Gone(), createLogger(sink, { source: "shop" }).warn);
  expect(sink.entries).toMatchObject([{ level: "warn", source: "shop", err: { name: "Gone" } }]);
});

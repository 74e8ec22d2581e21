// Biome refuses a cycle of files only. This also refuses one of folders or of packages, and counts imports of types.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { parseAst } from "vitest/node";
import { ROOT, readPage } from "../compiler/manual.ts";

function importsOf(file) {
  const { body } = parseAst(readPage(file), { lang: file.endsWith("x") ? "tsx" : "ts" });
  return body.flatMap(({ source }) => {
    const name = source?.value ?? "";
    if (name.startsWith(".")) return [[file, posix.join(posix.dirname(file), name)]];
    const target = name.startsWith("@mishap/") && `packages/${name.split("/")[1]}/`;
    return target && !file.startsWith(target) ? [[file, target]] : [];
  });
}

/** An import joins the two files or folders where its paths part. Each package stands by itself, beside `fixtures`. */
function findCycle(imports) {
  const edges = new Map();
  for (const paths of imports) {
    const [from, to] = paths.map((path) => path.replace("packages/", "@mishap:").split("/"));
    const depth = from.findIndex((part, index) => part !== to[index]) + 1;
    const [a, b] = [from, to].map((parts) => parts.slice(0, depth).join("/"));
    edges.set(a, (edges.get(a) ?? new Set()).add(b));
  }
  const done = new Set();
  function visit(node, trail) {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node].join(" → ");
    if (done.has(node)) return;
    done.add(node);
    return [...(edges.get(node) ?? [])].map((next) => visit(next, [...trail, node])).find(Boolean);
  }
  return [...edges.keys()].map((node) => visit(node, [])).find(Boolean);
}

const imports = execSync("git ls-files -co --exclude-standard '*.ts' '*.tsx'", {
  cwd: ROOT,
  encoding: "utf8",
})
  .trim()
  .split("\n")
  .filter((file) => existsSync(join(ROOT, file)))
  .flatMap(importsOf)
  // A test uses its own package as a user does, through the entry points.
  .filter(([from, to]) => !(/^packages\/.*\.test/.test(from) && from.split("/")[1] === to.split("/")[1]));

test("imports run one way", () => expect(findCycle(imports)).toBeUndefined());

test.each([
  ["packages/core/src/errors/tagged.ts", "packages/core/src/result/unwrap.ts"],
  ["packages/core/src/errors/message.ts", "packages/core/src/errors/tagged.ts"],
  ["packages/express/src/adapter.test.ts", "conformance/servers/start.ts"],
  ["packages/core/src/index.ts", "packages/hono/"],
])("an import from %s of %s would be refused", (...added) =>
  expect(findCycle([...imports, added])).toContain("→"),
);

test("a package's code imports no package of ours but core, and the scripts import no example", () => {
  const isWrong = ([from, to]) =>
    from.startsWith("scripts/")
      ? to.startsWith("examples/")
      : /^packages\/\w+\/src\/(?!.*\.test)/.test(from) &&
        to.split("/")[1] !== from.split("/")[1] &&
        to !== "packages/core/";
  expect(imports.filter(isWrong)).toEqual([]);
});

// The pages about other libraries compile. Mercurius and graphql-shield need graphql 16, and so do not fit the manual's check.
import { expect, test } from "vitest";
import { compile } from "../../compiler/compile.ts";
import { blocksOf, STARTER } from "../../compiler/manual.ts";

const HERE = "../../apps/rpc/node_modules";
const PATHS = {
  graphql: [`${HERE}/graphql/index.d.ts`],
  mercurius: [`${HERE}/mercurius/index.d.ts`],
  "graphql-shield": [`${HERE}/graphql-shield/typings/index.d.ts`],
};

test("the companions' recipes compile", () => {
  const files = ["graphql", "trpc", "clients"].flatMap((page) =>
    Object.entries({ ...STARTER, ...blocksOf(`docs/libraries/${page}.md`) }).map(([name, code]) => [
      `${page}/${name}`,
      code,
    ]),
  );
  expect(files.map(([name]) => name)).toContain("graphql/mercurius.ts");
  expect(compile("companions", Object.fromEntries(files), { paths: PATHS })).toBe("");
});

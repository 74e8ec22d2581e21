import { defineErrors } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { compare, consume, type Verdict } from "../compare.ts";

/** Resolves each of a catalog's errors in turn. */
function resolver(count: number): () => void {
  const names = Array.from({ length: count }, (_, index) => `Error${index}`);
  const set = defineErrors(
    Object.fromEntries(names.map((name) => [name, () => ({ message: name, id: "7" })])),
  );
  const rules = Object.fromEntries(names.map((name) => [name, { status: 404, expose: ["id"] }]));
  const catalog = defineCatalog({ errors: [set], rules: rules as never });
  // As many error objects for either size, so that only the catalog differs.
  const errors = Array.from({ length: 1000 / count }, () =>
    Object.values(set).map((make) => make().error),
  ).flat();
  let turn = 0;
  return () => consume(catalog.resolve(errors[turn++ % 1000]));
}

export async function run(): Promise<Verdict[]> {
  const times = await compare("catalog.resolve", {
    "10 errors": resolver(10),
    "1,000 errors": resolver(1000),
  });
  const ratio = times["1,000 errors"] / times["10 errors"];
  return [
    {
      work: "resolve's time with 1,000 errors, against 10",
      measured: `${ratio.toFixed(2)}×`,
    },
  ];
}

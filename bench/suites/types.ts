import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Verdict } from "../compare.ts";

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** An app with ten errors to a set, and a Hono route and a tRPC procedure for each five, every one called by its client. */
function writeApp(errorCount: number): string {
  const [sets, routes] = [range(errorCount / 10), range(errorCount / 5)];
  const variants = range(10).map((n) => `E${n}: (f: { id${n}: string }) => ({ message: "", ...f })`);
  const rules = sets.flatMap((set) =>
    range(10).map((n) => `"S${set}.E${n}": { status: ${400 + n}, expose: ["id${n}"] }`),
  );
  const branches = (route: number): string =>
    range(5)
      .map((i) => (route % 2) * 5 + i)
      .map((n) => `id === "${n}" ? S${route >> 1}.E${n}({ id${n}: id }) : `)
      .join("");
  return `
import { defineErrors, Ok } from "@mishap/core";
import { defineCatalog } from "@mishap/core/catalog";
import { fromResponse } from "@mishap/core/client";
import { createHonoAdapter } from "@mishap/hono";
import { createTrpcAdapter } from "@mishap/trpc";
import { fromTrpc } from "@mishap/trpc/client";
import { createTRPCClient } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { hc } from "hono/client";
${sets.map((set) => `const S${set} = defineErrors("S${set}", { ${variants} });`).join("\n")}
const catalog = defineCatalog({ errors: [${sets.map((set) => `S${set}`)}], rules: { ${rules.join(",\n")} } });
${routes.map((r) => `const work${r} = (id: string) => ${branches(r)}Ok({ r${r}: id });`).join("\n")}
const http = createHonoAdapter(catalog);
const app = new Hono()${routes.map((r) => `\n.get("/r${r}/:id", (c) => http.respond(c, work${r}(c.req.param("id"))))`).join("")};
const rpc = createTrpcAdapter(catalog);
const t = initTRPC.create({ errorFormatter: rpc.errorFormatter });
const router = t.router({ ${routes.map((r) => `r${r}: rpc.handle(t.procedure.query(() => work${r}("")))`).join(",\n")} });
const [a, b] = [hc<typeof app>(""), createTRPCClient<typeof router>({ links: [] })] as const;
${routes.map((r) => `(await fromResponse(a.r${r}[":id"].$get({ param: { id: "" } }))).error?.name satisfies string | undefined;\n(await fromTrpc(b.r${r}.query())).data?.r${r};`).join("\n")}
`;
}

function countInstantiations(errorCount: number): number {
  const folder = fileURLToPath(new URL(`../.tmp/types-${errorCount}/`, import.meta.url));
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}app.ts`, writeApp(errorCount));
  writeFileSync(
    `${folder}tsconfig.json`,
    JSON.stringify({ extends: "../../../tsconfig.base.json", files: ["app.ts"] }),
  );
  // Any error, "excessively deep" among them, makes this throw.
  const output = execFileSync("tsc", ["-p", folder, "--extendedDiagnostics", "--singleThreaded"], {
    encoding: "utf8",
  });
  return Number(/Instantiations:\s+(\d+)/.exec(output)?.[1]);
}

export async function run(): Promise<Verdict[]> {
  const [small, large] = [countInstantiations(50), countInstantiations(500)];
  console.log(
    `\nInstantiations in tsc\n  50 errors, 10 routes: ${small}\n  500 errors, 100 routes: ${large}`,
  );
  return [
    {
      work: "tsc's instantiations for 500 errors and 100 routes, against 50 and 10",
      measured: `${(large / small).toFixed(1)}×`,
      target: "under 12×",
      isMet: large / small < 12,
    },
  ];
}

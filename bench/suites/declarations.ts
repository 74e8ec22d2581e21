import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type RouterKind, writeLargeRouter } from "../../fixtures/large-router.ts";
import type { Verdict } from "../compare.ts";

/** The `.d.ts` of the large router. Any compiler error makes this throw. */
export function emitDeclarations(kind: RouterKind): string {
  const folder = fileURLToPath(new URL(`../.tmp/declarations-${kind}/`, import.meta.url));
  const compilerOptions = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: "out",
    rootDir: ".",
  };
  const tsconfig = JSON.stringify({
    extends: "../../../tsconfig.base.json",
    compilerOptions,
    files: ["router.ts"],
  });
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries({ ...writeLargeRouter(kind), "tsconfig.json": tsconfig }))
    writeFileSync(folder + name, text);
  execFileSync("tsc", ["-p", folder], { stdio: "inherit" });
  return readFileSync(`${folder}out/router.d.ts`, "utf8");
}

export async function run(): Promise<Verdict[]> {
  const stock = emitDeclarations("stock").length;
  console.log(`\nThe declaration of 200 tRPC procedures\n  stock: ${stock} B`);
  return (["mishap", "named"] as const).map((kind) => {
    const size = emitDeclarations(kind).length;
    console.log(`  ${kind}: ${size} B`);
    return {
      work: `a large router's declaration${kind === "named" ? ", with a named shape" : ""}, against stock tRPC's`,
      measured: `${(size / stock).toFixed(1)}×`,
      target: "at most 5×",
      isMet: size / stock <= 5,
    };
  });
}

import { readFileSync } from "node:fs";
import type { UserConfig } from "tsdown";

/** One entry for each subpath in the package's `exports`: `./pino` is built from `src/pino/index.ts`. */
export function configure(packageUrl: string): UserConfig {
  const manifest = JSON.parse(readFileSync(new URL("package.json", packageUrl), "utf8"));
  const subpaths = Object.keys(manifest.exports).filter((subpath) => subpath !== "./package.json");
  return {
    entry: Object.fromEntries(subpaths.map((path) => [path.slice(2) || "index", `src/${path}/index.ts`])),
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    deps: { neverBundle: [/^node:/] },
    dts: true,
    copy: [{ from: "../../LICENSE", to: "." }],
  };
}

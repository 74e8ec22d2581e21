import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { UserConfig } from "tsdown";

/** Jest 27 and eslint-plugin-import do not read `exports`. They look for a folder of the subpath's name. */
function writeStub(packageUrl: string, subpath: string): void {
  const built = `../dist/${subpath.slice(2)}`;
  const stub = { main: `${built}.cjs`, module: `${built}.js`, types: `${built}.d.cts`, sideEffects: false };
  mkdirSync(new URL(subpath, packageUrl), { recursive: true });
  writeFileSync(new URL(`${subpath}/package.json`, packageUrl), `${JSON.stringify(stub, null, 2)}\n`);
}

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
    checks: { bundlerTimings: false },
    copy: [{ from: "../../LICENSE", to: "." }],
    hooks: {
      "build:done"() {
        for (const subpath of subpaths) if (subpath !== ".") writeStub(packageUrl, subpath);
      },
    },
  };
}

// The workspace's packages, as their manifests describe them. A new one is found by itself.
import { globSync } from "node:fs";
import { dirname } from "node:path";
import { ROOT, readPage } from "./manual.ts";

export const PACKAGES = globSync("*/package.json", { cwd: `${ROOT}/packages` })
  .map(dirname)
  .sort();

export const manifestOf = (name: string) => JSON.parse(readPage(`packages/${name}/package.json`));

/** As in `["catalog", "flow"]`. The package's own entry point is not among them. */
export const subpathsOf = (name: string): string[] =>
  Object.keys(manifestOf(name).exports)
    .filter((path) => path !== "." && path !== "./package.json")
    .map((path) => path.slice(2));

export const entryPointsOf = (name: string): string[] => [
  `@mishap/${name}`,
  ...subpathsOf(name).map((path) => `@mishap/${name}/${path}`),
];

export const SUBPATHS = PACKAGES.flatMap(entryPointsOf);

/** The frameworks that a package works with, and their ranges. */
export function peersOf(name: string): Record<string, string> {
  const { "@mishap/core": _core, ...frameworks } = manifestOf(name).peerDependencies ?? {};
  return frameworks;
}

export const requiredPeersOf = (name: string): string[] =>
  Object.keys(peersOf(name)).filter((peer) => !manifestOf(name).peerDependenciesMeta?.[peer]?.optional);

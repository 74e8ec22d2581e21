// Frameworks that call what a file exports. There is no call to look at, so they are recognised by the app's dependencies and the file's path.
import { entriesOf } from "../syntax/callbacks.ts";
import { exportsOf } from "../syntax/modules.ts";
import type { Syntax } from "../syntax/variables.ts";
import { dependsOn, pathInPackage } from "../types/packages.ts";
import { callbackCandidate } from "./as-success.ts";
import type { Kind } from "./caller-kinds.ts";
import type { Candidate } from "./candidate.ts";

type Route = {
  readonly name: string;
  readonly kind: Kind;
  readonly packages: readonly string[];
  /** Tested on the path in the package, without its extension. */
  readonly files: RegExp;
  /** Tested on the export's name, followed by the keys that lead to the function: `default.fetch`. */
  readonly exports: RegExp;
};

const METHODS = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|ALL|fallback)$/;
const WORKERS = ["wrangler", "@cloudflare/workers-types"];
const ANYWHERE = /./;

// biome-ignore format: one row for each
export const ROUTES: readonly Route[] = [
  { name: "Next.js", kind: "handler", packages: ["next"], files: /\/app\/(.*\/)?route$/, exports: METHODS },
  { name: "Next.js", kind: "handler", packages: ["next"], files: /^(\/src)?\/(proxy|middleware)$/, exports: /^(proxy|middleware|default)$/ },
  { name: "Next.js", kind: "page data", packages: ["next"], files: /\/app\/(.*\/)?(page|layout|route)$/, exports: /^generate(Metadata|StaticParams)$/ },
  { name: "SvelteKit", kind: "handler", packages: ["@sveltejs/kit"], files: /\/\+server$/, exports: METHODS },
  { name: "SvelteKit", kind: "loader", packages: ["@sveltejs/kit"], files: /\/\+(page|layout)\.server$/, exports: /^(load|actions\.[^.]*)$/ },
  { name: "React Router", kind: "loader", packages: ["@react-router/dev", "@remix-run/dev"], files: /\/routes\/|\/root$/, exports: /^(loader|action)$/ },
  { name: "Astro", kind: "handler", packages: ["astro"], files: /\/pages\//, exports: METHODS },
  { name: "A Worker", kind: "handler", packages: WORKERS, files: ANYWHERE, exports: /^default\.fetch$/ },
  { name: "A Worker", kind: "queue", packages: WORKERS, files: ANYWHERE, exports: /^default\.queue$/ },
  { name: "A Worker", kind: "scheduler", packages: WORKERS, files: ANYWHERE, exports: /^default\.scheduled$/ },
  { name: "Lambda", kind: "invocation", packages: ["@types/aws-lambda"], files: ANYWHERE, exports: /^(handler|lambdaHandler)$/ },
  { name: "Bun", kind: "handler", packages: ["@types/bun", "bun-types"], files: ANYWHERE, exports: /^default\.fetch$/ },
];

export function findRoutes(syntax: Syntax): Candidate[] {
  const { fileName } = syntax.source;
  const path = pathInPackage(fileName).replace(/\.\w+$/, "");
  const routes = ROUTES.filter(({ files, packages }) => files.test(path) && dependsOn(fileName, packages));
  if (routes.length === 0) return [];
  const functions = exportsOf(syntax).flatMap(({ name, node, shownAt }) =>
    entriesOf(node, syntax, [name]).map((entry) => ({
      ...entry,
      shownAt: entry.keys.length > 1 ? entry.node : shownAt,
    })),
  );
  return functions.flatMap(({ node, keys, shownAt }): Candidate[] => {
    const route = routes.find(({ exports }) => exports.test(keys.join(".")));
    return route ? [{ ...callbackCandidate(node, syntax, () => route), shownAt }] : [];
  });
}

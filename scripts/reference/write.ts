// Writes docs/reference from the source's types and comments, with TypeDoc.
// With --check it writes nothing, and fails if a page is out of date. Either way it fails if an example is missing.
import { globSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, type DeclarationReflection, ReflectionKind, TSConfigReader } from "typedoc";
import { updateFolder } from "../update-folder.ts";

const DRAFTS = ".tmp/reference";

/** No app calls these. The kit has its example in docs/architecture.md, and ESLint loads the linter's plugin. */
const NOT_FOR_APPS = ["@mishap/core/adapter", "@mishap/lint"];

const MARKDOWN = {
  router: "module",
  flattenOutputFiles: true,
  excludeScopesInPaths: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  expandObjects: true,
  parametersFormat: "table",
  propertyMembersFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "list",
};

/** Each entry point's specifier, by the name that TypeDoc gives it: its folder under `packages`. */
const specifiers = new Map(
  globSync("*/package.json", { cwd: "packages" }).flatMap((manifest) => {
    const { name, exports } = JSON.parse(readFileSync(join("packages", manifest), "utf8"));
    const subpaths = Object.keys(exports).filter((subpath) => !subpath.endsWith(".json"));
    return subpaths.map(
      (subpath) => [join(dirname(manifest), "src", subpath), name + subpath.slice(1)] as const,
    );
  }),
);

function hasExample(declaration: DeclarationReflection): boolean {
  return [declaration, ...declaration.getAllSignatures()].some(({ comment }) => comment?.getTag("@example"));
}

/** Drops the sections that only repeat the signature above them: those without a description. */
function withoutRepeats(page: string): string {
  let droppedLevel = 0;
  const sections = page.split(/^(?=#+ |\*\*\*$)/m).filter((section) => {
    const level = /^#*/.exec(section)?.[0].length ?? 0;
    if (droppedLevel && level > droppedLevel) return false;
    const isRepeat =
      /^#+ (Type Parameters|Parameters|Returns)\n/.test(section) && !section.includes("| Description |");
    droppedLevel = isRepeat ? level : 0;
    return !isRepeat;
  });
  return sections.join("");
}

const app = await Application.bootstrapWithPlugins(
  {
    name: "API reference",
    entryPoints: [...specifiers.keys()].sort().map((folder) => resolve("packages", folder, "index.ts")),
    tsconfig: join(import.meta.dirname, "tsconfig.json"),
    plugin: [fileURLToPath(import.meta.resolve("typedoc-plugin-markdown"))],
    out: DRAFTS,
    readme: "none",
    skipErrorChecking: true,
    disableSources: true,
    // What our types inherit from TanStack Query or React is in those libraries' own manuals.
    excludeExternals: true,
    logLevel: "Warn",
    groupOrder: ["Functions", "Variables", "Classes", "Type Aliases", "Interfaces", "*"],
    ...MARKDOWN,
  },
  [new TSConfigReader()],
);
const project = await app.convert();
if (!project) throw new Error("TypeDoc could not read the source");

for (const entry of project.children ?? []) {
  entry.name = specifiers.get(entry.name) ?? entry.name;
  if (NOT_FOR_APPS.includes(entry.name)) continue;
  const values = entry.getChildrenByKind(
    ReflectionKind.Function | ReflectionKind.Variable | ReflectionKind.Class,
  );
  const adapters = (entry.children ?? []).filter(
    ({ name, kind }) => /^[A-Z]\w+Adapter$/.test(name) && kind !== ReflectionKind.Reference,
  );
  const members = adapters.flatMap(({ children = [] }) => children);
  for (const { name } of [...values, ...members].filter((value) => !hasExample(value))) {
    console.error(`${name}, of ${entry.name}, has no @example`);
    process.exitCode = 1;
  }
}

await app.generateOutputs(project);
const pages = globSync("*.md", { cwd: DRAFTS });
const texts = new Map(pages.map((name) => [name, withoutRepeats(readFileSync(join(DRAFTS, name), "utf8"))]));
const intro = readFileSync(join(import.meta.dirname, "intro.md"), "utf8");
texts.set(
  "README.md",
  `${intro}\n${texts.get("README.md")?.replace(/^[\s\S]*?## Modules/, "## Every entry point")}`,
);
updateFolder("docs/reference", texts);

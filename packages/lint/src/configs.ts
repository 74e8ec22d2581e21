// Finds a project's tsconfigs, and opens them in our own compiler.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { API, Project, Snapshot } from "typescript/sync";
import { CannotCheck } from "./finding.ts";

const NAME = "tsconfig.json";

/** A file that cannot be read or parsed, or that extends itself. Other complaints are about options that we do not need. */
const isFatal = ({ code }: { code: number }): boolean => code < 2000 || [5083, 6053, 18000].includes(code);

export function findConfigAbove(folder: string): string | undefined {
  if (existsSync(join(folder, NAME))) return join(folder, NAME);
  return dirname(folder) === folder ? undefined : findConfigAbove(dirname(folder));
}

export function findConfigsBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === NAME) return [join(folder, NAME)];
    return entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name)
      ? findConfigsBelow(join(folder, entry.name))
      : [];
  });
}

type Raw = {
  extends?: string | string[];
  compilerOptions?: { baseUrl?: string; paths?: Record<string, string[]> };
};

function readRaw(api: API, config: string): Raw {
  if (!existsSync(config)) throw new CannotCheck(`${config} does not exist`);
  const { config: raw, error } = api.parseConfigFileTextToJson(config, readFileSync(config, "utf8"));
  if (error) throw new CannotCheck(`${config}: ${error.text}`);
  return raw as Raw;
}

/** TypeScript 7 has no `baseUrl`, and imports that rely on it would silently have no types. These `paths` do the same. */
function replaceBaseUrl(api: API, config: string): object {
  const found: NonNullable<Raw["compilerOptions"]> = {};
  function visit(file: string): void {
    const { extends: bases = [], compilerOptions: { baseUrl, paths } = {} } = readRaw(api, file);
    for (const base of [bases].flat().filter((name) => name.startsWith(".")))
      visit(resolve(dirname(file), base.endsWith(".json") ? base : `${base}.json`));
    if (baseUrl !== undefined) found.baseUrl = resolve(dirname(file), baseUrl);
    if (paths) found.paths = paths;
  }
  visit(config);
  const { baseUrl, paths } = found;
  if (baseUrl === undefined) return {};
  const entries = Object.entries({ "*": ["*"], ...paths });
  return {
    paths: Object.fromEntries(
      entries.map(([key, targets]) => [key, targets.map((target) => resolve(baseUrl, target))]),
    ),
  };
}

/** Opens some tsconfigs and all that they refer to. The compiler is shown copies that suit its version and the rules. */
export function openConfigs(api: API, given: readonly string[]): { snapshot: Snapshot; projects: Project[] } {
  const configs = new Set(given);
  const files: Record<string, string> = {};
  for (const config of configs) {
    const raw = readRaw(api, config);
    const { options, errors, projectReferences } = api.parseConfigFile(config);
    const fatal = errors?.find(isFatal);
    if (fatal) throw new CannotCheck(`${config}: ${fatal.text}`);
    for (const { path } of projectReferences ?? [])
      configs.add(resolve(path.endsWith(".json") ? path : join(path, NAME)));
    // Without strictNullChecks an `Err` has no `null` to be known by. Before TypeScript 6, all of @types was loaded.
    const needed = { strictNullChecks: true, types: options.types ?? ["*"], ...replaceBaseUrl(api, config) };
    files[config] = JSON.stringify({ ...raw, compilerOptions: { ...raw.compilerOptions, ...needed } });
  }
  const snapshot = api.createSnapshot({ openProjects: [...configs], fileSystem: { kind: "layer", files } });
  return { snapshot, projects: [...snapshot.getProjects()] };
}

export function isOwnSource(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file) && !/[\\/]node_modules[\\/]|\.d\.[cm]?ts$/.test(file);
}

/** Each source file with the project to check it in: the deepest that lists it, or else one that imports it. */
export function assignFiles(projects: readonly Project[]): Map<string, Project> {
  const depth = ({ configFileName }: Project): number => (configFileName ?? "").split("/").length;
  const deepestLast = projects.toSorted((a, b) => depth(a) - depth(b));
  const assign = (list: (project: Project) => readonly string[]): [string, Project][] =>
    deepestLast.flatMap((project) =>
      list(project)
        .filter(isOwnSource)
        .map((file): [string, Project] => [resolve(file), project]),
    );
  return new Map([
    ...assign(({ program }) => program.getSourceFileNames()),
    ...assign(({ program }) => program.getRootFileNames()),
  ]);
}

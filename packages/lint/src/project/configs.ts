// Finds and reads a project's tsconfigs, and writes the copies that the linter's own compiler reads.
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { API, CompilerOptions } from "typescript/sync";
import { CannotCheck } from "../finding.ts";
import { foldersUpFrom } from "./files.ts";

export type Config = {
  readonly path: string;
  /** The JSON of the file itself. */
  readonly raw: { readonly compilerOptions?: object };
  /** With those that it inherits. The compiler still parses `baseUrl`, though its types no longer say so. */
  readonly options: CompilerOptions & { readonly baseUrl?: string };
  readonly files: readonly string[];
  readonly references: readonly string[];
};

/** A file that cannot be read or parsed, or that extends itself. Other complaints are about options that we do not need. */
const isFatal = ({ code }: { code: number }): boolean => code < 2000 || [5083, 6053, 18000].includes(code);

export function findConfigIn(folder: string): string | undefined {
  return ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find(existsSync);
}

export function findConfigAbove(folder: string): string | undefined {
  const home = foldersUpFrom(folder).find(findConfigIn);
  return home && findConfigIn(home);
}

export function readConfig(api: API, path: string): Config {
  if (!existsSync(path)) throw new CannotCheck(`${path} does not exist`);
  const { config: raw, error } = api.readConfigFile(path);
  if (error) throw new CannotCheck(`${path}: ${error.text}`);
  const { options, errors, fileNames, projectReferences = [] } = api.parseConfigFile(path);
  const fatal = errors?.find(isFatal);
  if (fatal) throw new CannotCheck(`${path}: ${fatal.text}`);
  return {
    path,
    raw: Object(raw),
    options,
    files: fileNames.map((file) => resolve(file)),
    references: projectReferences.map(({ path }) =>
      resolve(path.endsWith(".json") ? path : join(path, "tsconfig.json")),
    ),
  };
}

/** For files that have no config above them. It exists only in memory. */
export function defaultConfig(folder: string): Config {
  const raw = { compilerOptions: { module: "preserve", target: "esnext" } };
  return { path: join(folder, "tsconfig.json"), raw, options: {}, files: [], references: [] };
}

/** The sources below a config that it neither excludes nor writes. Like `tsc`, it skips names that start with a dot. */
export function findNotExcluded(api: API, { path, raw, options }: Config): Set<string> {
  const base = existsSync(path) ? { extends: path } : raw;
  const json = { ...base, files: [], include: ["**/*"], compilerOptions: { allowJs: true } };
  const { fileNames } = api.parseJsonConfigFileContent(json, { configDirectory: dirname(path) });
  const output =
    options.outDir && resolve(options.outDir) !== dirname(path) ? `${options.outDir}/` : undefined;
  return new Set(
    fileNames.filter((file) => !output || !file.startsWith(output)).map((file) => resolve(file)),
  );
}

/** TypeScript 7 has no `baseUrl`, and imports that rely on it would have no types. These `paths` do the same. */
function replaceBaseUrl({ baseUrl, paths }: Config["options"]): object {
  if (!baseUrl) return {};
  const entries = Object.entries({ "*": ["*"], ...paths });
  return {
    paths: Object.fromEntries(
      entries.map(([key, targets]) => [key, (targets ?? []).map((target) => resolve(baseUrl, target))]),
    ),
  };
}

/** The text of a config as the rules need it, with some more files. */
export function writeCopy({ raw, options, files }: Config, more: readonly string[]): string {
  const compilerOptions = {
    ...raw.compilerOptions,
    // An `Err` is recognised by its `data: null`, which needs this option.
    strictNullChecks: true,
    allowJs: true,
    maxNodeModuleJsDepth: 0,
    // Before TypeScript 6, all of @types was loaded.
    types: options.types ?? ["*"],
    // Without it an import of a .jsx or .tsx file has no types.
    ...(options.jsx ? {} : { jsx: "preserve" }),
    ...replaceBaseUrl(options),
  };
  return JSON.stringify({ ...raw, compilerOptions, files: [...files, ...more], include: [] });
}

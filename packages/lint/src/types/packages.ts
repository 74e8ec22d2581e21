// Which package a file belongs to, by the nearest package.json.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

type Manifest = { folder: string; name?: string; dependencies?: object; devDependencies?: object };

const manifests = new Map<string, Manifest | undefined>();

function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return;
  try {
    return { ...JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")), folder };
  } catch {
    // The compiler passes over a broken package.json too.
    return;
  }
}

/** Skips a package.json that only sets a folder's module type. */
function manifestOf(folder: string): Manifest | undefined {
  if (!manifests.has(folder)) {
    const own = readManifest(folder);
    const isLast = own?.name || own?.dependencies || own?.devDependencies || dirname(folder) === folder;
    manifests.set(folder, isLast ? own : manifestOf(dirname(folder)));
  }
  return manifests.get(folder);
}

/** The name of a file's package. `@types/koa` counts as `koa`, and the compiler's own files as `typescript`. */
export function packageOf(file: string): string | undefined {
  if (/\/lib\.(es|dom|webworker)[\w.]*\.d\.ts$/.test(file)) return "typescript";
  return manifestOf(dirname(file))?.name?.replace(/^@types\//, "");
}

/** Whether a file is the app's own source, rather than a dependency's or a build's. */
export const isOwnSource = (file: string): boolean => !/\/node_modules\/|\.d\.[cm]?ts$/.test(file);

/** A file's path from its package's folder, with a leading slash. */
export function pathInPackage(file: string): string {
  return file.slice(manifestOf(dirname(file))?.folder.length);
}

/** Whether a file's package lists one of some dependencies. */
export function dependsOn(file: string, names: readonly string[]): boolean {
  const { dependencies = {}, devDependencies = {} } = manifestOf(dirname(file)) ?? {};
  return names.some((name) => name in dependencies || name in devDependencies);
}

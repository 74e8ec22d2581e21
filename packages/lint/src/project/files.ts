// Lists the files that a run is about, whether or not the compiler can read them.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import createIgnore from "ignore";
import picomatch from "picomatch";

/** Whether a file or a folder is left out. */
export type IsIgnored = (path: string, isFolder?: boolean) => boolean;

export const isSource = (file: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(file) && !/\.d(\.\w+)?\.[cm]?ts$/.test(file);

/** The extensions of files that hold scripts which the compiler cannot read. */
export const TEMPLATE: RegExp = /\.(astro|gjs|gts|marko|mdx|svelte|vue)$/;

export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** A folder, and then each folder above it. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

const toPosix = (path: string): string => path.replaceAll(sep, "/");

/** Globs start at `cwd`. One without a slash matches at any depth, and a folder stands for all that it holds. */
export function matchGlobs(globs: readonly string[], cwd: string): IsIgnored {
  const patterns = globs.flatMap((glob) => {
    const trimmed = glob.replace(/\/$/, "");
    const pattern = trimmed.includes("/") ? trimmed : `**/${trimmed}`;
    return [pattern, `${pattern}/**`];
  });
  const matches = picomatch(patterns, { dot: true });
  return (path) => matches(toPosix(relative(cwd, path)));
}

function readGitignore(folder: string): IsIgnored[] {
  const file = join(folder, ".gitignore");
  if (!existsSync(file)) return [];
  const rules = createIgnore({ ignorecase: false }).add(readFileSync(file, "utf8"));
  return [(path, isFolder) => rules.ignores(toPosix(relative(folder, path)) + (isFolder ? "/" : ""))];
}

/** A folder that is named on the command line is checked even if git ignores it, so a `.gitignore` that covers `root` itself does not count. */
function gitignoresAbove(root: string): IsIgnored[] {
  const folders = foldersUpFrom(root);
  const top = folders.findIndex((folder) => existsSync(join(folder, ".git")));
  return folders
    .slice(1, top + 1)
    .flatMap(readGitignore)
    .filter((ignores) => !ignores(root, true));
}

/** Every file below a folder, without `node_modules` and what git or the caller ignores. */
export function listFiles(root: string, isIgnored: IsIgnored = () => false): string[] {
  const followed = new Set<string>();

  /** A link into `root` would list its files twice, and one to a folder above would never end. */
  function follow(link: string) {
    if (!existsSync(link)) return;
    const target = realpathSync(link);
    if (isWithin(root, target) || isWithin(target, root) || followed.has(target)) return;
    followed.add(target);
    return statSync(target);
  }

  function list(folder: string, above: readonly IsIgnored[]): string[] {
    const filters = [...above, ...readGitignore(folder)];
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (entry.name === "node_modules" || entry.name === ".git") return [];
      const path = join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? follow(path) : entry;
      if (!kind || filters.some((ignores) => ignores(path, kind.isDirectory()))) return [];
      if (kind.isDirectory()) return list(path, filters);
      return kind.isFile() ? [path] : [];
    });
  }

  return list(root, [isIgnored, ...gitignoresAbove(root)]);
}

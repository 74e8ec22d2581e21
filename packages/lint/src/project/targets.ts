// Turns a path from the command line into configs to open and files to check.
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, relative, sep } from "node:path";
import { CannotCheck } from "../finding.ts";
import { findConfigAbove, findConfigIn } from "./configs.ts";
import { type IsIgnored, listFiles } from "./files.ts";

export type Target = {
  /** As it was given. */
  readonly path: string;
  readonly kind: "folder" | "file" | "config";
  readonly folder: string;
  readonly configs: readonly string[];
  readonly files: readonly string[];
};

function findConfigsBelow(folder: string, files: readonly string[]): string[] {
  // A hidden folder holds a tool's own projects, or copies of this one.
  const isHidden = (file: string): boolean => `${sep}${relative(folder, file)}`.includes(`${sep}.`);
  return files.filter(
    (file) =>
      /^[jt]sconfig\.json$/.test(basename(file)) && !isHidden(file) && findConfigIn(dirname(file)) === file,
  );
}

/** Gives nothing for a path that is itself ignored, as when a commit hook names every changed file. */
export function toTargets(path: string, isIgnored: IsIgnored): Target[] {
  if (!existsSync(path)) throw new CannotCheck(`${path} does not exist`);
  const real = realpathSync(path);
  const isFolder = statSync(real).isDirectory();
  if (!isFolder && isIgnored(real)) return [];
  const folder = isFolder ? real : dirname(real);
  if (!isFolder && /\.jsonc?$/.test(real))
    return [{ path, kind: "config", folder, configs: [real], files: listFiles(folder, isIgnored) }];
  const files = isFolder ? listFiles(folder, isIgnored) : [real];
  const above = findConfigAbove(folder);
  const configs = [...(above ? [above] : []), ...findConfigsBelow(folder, files)];
  return [{ path, kind: isFolder ? "folder" : "file", folder, configs, files }];
}

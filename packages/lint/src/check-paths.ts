import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, sep } from "node:path";
import { API } from "typescript/sync";
import { checkFile } from "./check-file.ts";
import { assignFiles, findConfigAbove, findConfigsBelow, openConfigs } from "./configs.ts";
import { CannotCheck, type Finding, LINE_BREAK } from "./finding.ts";

/** A path from the command line: where its tsconfigs are, and which of their files it means. */
type Target = { readonly path: string; readonly configs: string[]; readonly root: string };

function toTarget(path: string): Target {
  if (!existsSync(path)) throw new CannotCheck(`${path} does not exist`);
  const real = realpathSync(path);
  const isFolder = statSync(real).isDirectory();
  if (!isFolder && real.endsWith(".json")) return { path, configs: [real], root: dirname(real) };
  const above = findConfigAbove(isFolder ? real : dirname(real));
  const configs = [...(above ? [above] : []), ...(isFolder ? findConfigsBelow(real) : [])];
  if (configs.length === 0) throw new CannotCheck(`there is no tsconfig.json in or above ${real}`);
  return { path, configs, root: real };
}

/** ESLint and oxlint obey such a comment themselves. The command must agree with them. */
function dropDisabled(findings: Finding[], text: string): Finding[] {
  const lines = text.split(LINE_BREAK);
  return findings.filter(
    ({ rule, line }) => !new RegExp(`lint-disable-next-line.*mishap/${rule}`).test(lines[line - 2] ?? ""),
  );
}

export function checkPaths(paths: readonly string[]): { files: number; findings: Finding[] } {
  const targets = paths.map(toTarget);
  const api = new API({ cwd: process.cwd() });
  try {
    const owners = assignFiles(
      openConfigs(
        api,
        targets.flatMap(({ configs }) => configs),
      ).projects,
    );
    const wanted = targets.flatMap(({ path, root }) => {
      const files = [...owners].filter(([file]) => file === root || file.startsWith(root + sep));
      if (files.length === 0) throw new CannotCheck(`no tsconfig includes a source file at ${path}`);
      return files;
    });
    const files = [...new Map(wanted)].sort(([a], [b]) => (a < b ? -1 : 1));
    return {
      files: files.length,
      findings: files.flatMap(([file, project]) =>
        dropDisabled(checkFile(project, file), project.program.getSourceFile(file)?.text ?? ""),
      ),
    };
  } finally {
    api.close();
  }
}

// Checks the paths of a command line, and accounts for every script in them that was not checked.
import { readFileSync } from "node:fs";
import { dirname, sep } from "node:path";
import { API, type Project } from "typescript/sync";
import { checkFile } from "./check-file.ts";
import { dropDisabled } from "./disabled.ts";
import { CannotCheck, type Finding } from "./finding.ts";
import { findConfigAbove } from "./project/configs.ts";
import { type IsIgnored, isSource, isWithin, matchGlobs, TEMPLATE } from "./project/files.ts";
import {
  findCalledNamespaces,
  findUnresolved,
  isResultLibrary,
  mentionsResultLibrary,
} from "./project/imports.ts";
import { type Target, toTargets } from "./project/targets.ts";
import { openWorkspace, type Workspace } from "./project/workspace.ts";

export type Import = { readonly specifier: string; readonly file: string };

export type Outcome = {
  readonly findings: readonly Finding[];
  readonly checked: readonly string[];
  /** Svelte and Vue files and their like. */
  readonly templates: readonly string[];
  /** Sources that their config leaves out. */
  readonly excluded: readonly string[];
  /** Sources whose config is broken, or whose Result library is missing. */
  readonly failed: readonly string[];
  readonly withSyntaxErrors: readonly string[];
  readonly unresolved: readonly Import[];
  readonly calledNamespaces: readonly Import[];
  /** Why a config or a path could not be checked. */
  readonly failures: readonly string[];
};

const importsOf = (project: Project, file: string): Import[] =>
  findUnresolved(project, file).map((specifier) => ({ specifier, file }));

/** Results also come through files that are not checked, such as ignored ones, so their imports must resolve too. */
function findMissingLibraries(project: Project, seen: ReadonlySet<string>): Import[] {
  return project.program
    .getSourceFileNames()
    .filter((file) => !file.includes("/node_modules/") && !seen.has(file.replaceAll("/", sep)))
    .filter((file) => mentionsResultLibrary(readFileSync(file, "utf8")))
    .flatMap((file) => importsOf(project, file))
    .filter(({ specifier }) => isResultLibrary(specifier));
}

function checkProject(project: Project, files: readonly string[], seen: ReadonlySet<string>) {
  const { program } = project;
  const imports = files.flatMap((file) => importsOf(project, file));
  const withoutLibrary = new Set(
    imports.filter(({ specifier }) => isResultLibrary(specifier)).map(({ file }) => file),
  );
  const checked = files.filter((file) => !withoutLibrary.has(file));
  const findings = checked.flatMap((file) => {
    const source = program.getSourceFile(file);
    if (!source) throw new CannotCheck(`the compiler cannot read ${file}`);
    return dropDisabled(checkFile(project, file), source);
  });
  return {
    checked,
    findings,
    unresolved: [...imports, ...findMissingLibraries(project, seen)],
    calledNamespaces: checked.flatMap((file) =>
      findCalledNamespaces(project, file).map((specifier) => ({ specifier, file })),
    ),
    withSyntaxErrors: program.getSyntacticDiagnostics(files).flatMap(({ fileName }) => fileName ?? []),
  };
}

/** A config that is named may list files outside its own folder. */
function filesOf({ kind, configs, files }: Target, workspace: Workspace, isIgnored: IsIgnored): string[] {
  const listed = kind === "config" ? configs.flatMap(workspace.listedBy) : [];
  return [...files, ...listed.filter((file) => !isIgnored(file))];
}

function findFailures(targets: readonly Target[], workspace: Workspace, isIgnored: IsIgnored): string[] {
  const { owners, broken } = workspace;
  return targets.flatMap((target) => {
    const { path, folder, configs } = target;
    const reasons = [...broken]
      .filter(([config]) => configs.includes(config) || (isWithin(folder, config) && !isIgnored(config)))
      .map(([, reason]) => reason);
    const hasSource = filesOf(target, workspace, isIgnored).some(
      (file) => isSource(file) && owners.has(file),
    );
    return reasons.length > 0 || hasSource ? reasons : [`there is no source file to check at ${path}`];
  });
}

function check(api: API, targets: readonly Target[], isIgnored: IsIgnored): Outcome {
  const sourcesOf = (kind: Target["kind"]): string[] =>
    targets.flatMap((target) => (target.kind === kind ? target.files.filter(isSource) : []));
  const workspace = openWorkspace(api, {
    configs: targets.flatMap(({ configs }) => configs),
    found: sourcesOf("folder"),
    named: sourcesOf("file"),
    roots: targets.flatMap(({ kind, folder }) => (kind === "config" ? [] : [folder])),
  });
  const { snapshot, owners, broken } = workspace;
  const files = [...new Set(targets.flatMap((target) => filesOf(target, workspace, isIgnored)))].sort();
  const sources = files.filter(isSource);
  const hasBrokenConfig = (file: string): boolean =>
    broken.size > 0 && broken.has(findConfigAbove(dirname(file)) ?? "");
  const owned = new Set(sources.filter((file) => owners.has(file) && !hasBrokenConfig(file)));
  const parts = snapshot.getProjects().flatMap((project) => {
    const own = [...owned].filter((file) => owners.get(file) === project);
    return own.length > 0 ? [checkProject(project, own, owned)] : [];
  });
  const checked = new Set(parts.flatMap((part) => part.checked));
  const isFailed = (file: string): boolean => (owned.has(file) ? !checked.has(file) : hasBrokenConfig(file));
  return {
    findings: parts
      .flatMap((part) => part.findings)
      .sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file)),
    checked: [...checked],
    templates: files.filter((file) => TEMPLATE.test(file)),
    excluded: sources.filter((file) => !checked.has(file) && !isFailed(file)),
    failed: sources.filter(isFailed),
    withSyntaxErrors: [...new Set(parts.flatMap((part) => part.withSyntaxErrors))],
    unresolved: parts.flatMap((part) => part.unresolved),
    calledNamespaces: parts.flatMap((part) => part.calledNamespaces),
    failures: [...new Set(findFailures(targets, workspace, isIgnored))],
  };
}

export function checkPaths(paths: readonly string[], ignore: readonly string[]): Outcome {
  const isIgnored = matchGlobs(ignore, process.cwd());
  const targets = paths.flatMap((path) => toTargets(path, isIgnored));
  const api = new API({ cwd: process.cwd() });
  try {
    return check(api, targets, isIgnored);
  } finally {
    api.close();
  }
}

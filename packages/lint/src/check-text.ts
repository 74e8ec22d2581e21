// Checks the text that a linter or an editor holds, with one compiler that stays open between calls.
import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { API, type Project } from "typescript/sync";
import { checkFile } from "./check-file.ts";
import { CannotCheck, type Finding } from "./finding.ts";
import { findConfigAbove } from "./project/configs.ts";
import { foldersUpFrom, isSource, listFiles } from "./project/files.ts";
import { findUnresolved, isResultLibrary } from "./project/imports.ts";
import { openWorkspace, type Workspace } from "./project/workspace.ts";

type Session = {
  readonly api: API;
  readonly workspaces: Map<string, Workspace>;
  /** When each source, folder and tsconfig that the compiler has read was last changed. */
  readonly mtimes: Map<string, number | undefined>;
  readonly checked: Set<string>;
  nextScanAt: number;
};

let session: Session | undefined;
const warned = new Set<string>();

const mtimeOf = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/**
 * Whether any file has changed on disk. A file that is checked twice is open in an editor, so then it always looks.
 * In a batch run, it spends at most a tenth of the time on looking.
 */
function isStale(current: Session, file: string): boolean {
  const start = performance.now();
  if (!current.checked.has(file) && start < current.nextScanAt) return false;
  const isChanged = [...current.mtimes].some(([path, mtime]) => mtimeOf(path) !== mtime);
  current.nextScanAt = start + (performance.now() - start) * 10;
  return isChanged;
}

function workspaceOf({ api, workspaces, mtimes }: Session, file: string): Workspace {
  const config = findConfigAbove(dirname(file));
  const folder = dirname(config ?? file);
  // Without a config, the files of one package share a workspace.
  const root = config
    ? folder
    : (foldersUpFrom(folder).find((above) => existsSync(join(above, "package.json"))) ?? folder);
  const known = workspaces.get(root);
  if (known) return known;
  const found = existsSync(root) ? listFiles(root).filter(isSource) : [];
  const workspace = openWorkspace(api, { configs: config ? [config] : [], found, named: [], roots: [root] });
  const failure = config && workspace.broken.get(config);
  if (failure) {
    workspace.snapshot.dispose();
    throw new CannotCheck(failure);
  }
  const configs = workspace.snapshot.getProjects().flatMap(({ program }) => program.getConfigFileNames());
  const read = [...workspace.owners.keys(), ...configs];
  for (const file of read.filter((path) => !/[\\/]node_modules[\\/]/.test(path)))
    for (const path of [file, dirname(file)]) if (!mtimes.has(path)) mtimes.set(path, mtimeOf(path));
  workspaces.set(root, workspace);
  return workspace;
}

/** A rule can only report at its one severity, so what is a warning in the command is a warning of the process here. */
function checkResolved(project: Project, file: string): Finding[] {
  const unresolved = findUnresolved(project, file);
  const library = unresolved.find(isResultLibrary);
  if (library) throw new CannotCheck(`"${library}" does not resolve. Is it installed?`);
  for (const specifier of unresolved.filter((one) => !warned.has(one))) {
    warned.add(specifier);
    process.emitWarning(`"${specifier}" does not resolve in ${file}, so its Results are not seen.`, "Mishap");
  }
  return checkFile(project, file);
}

export function checkText(path: string, text: string): Finding[] {
  const file = existsSync(path) ? realpathSync(path) : resolve(path);
  if (session && isStale(session, file)) {
    session.api.close();
    session = undefined;
  }
  session ??= {
    api: new API({ cwd: process.cwd() }),
    workspaces: new Map(),
    mtimes: new Map(),
    checked: new Set(),
    nextScanAt: 0,
  };
  session.checked.add(file);
  const workspace = workspaceOf(session, file);
  const owner = workspace.owners.get(file);
  if (owner?.program.getSourceFile(file)?.text === text) return checkResolved(owner, file);

  // The text is unsaved, or the file is new or excluded, and joins a project for this one check.
  const host = owner ? undefined : workspace.join(file);
  const edited = workspace.snapshot.update({
    fileSystem: { kind: "layer", files: { [file]: text, ...(host && { [host.path]: host.text }) } },
    ensurePrograms: true,
  });
  try {
    const project = owner ? edited.getProject(owner.id) : host && edited.getConfiguredProject(host.path);
    if (!project) throw new CannotCheck(`the compiler cannot open ${file}`);
    return checkResolved(project, file);
  } finally {
    edited.dispose();
  }
}

// Checks the text that a linter or an editor holds, with one compiler that stays open between calls.
import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { API, type Project, type Snapshot } from "typescript/sync";
import { checkFile } from "./check-file.ts";
import { assignFiles, findConfigAbove, openConfigs } from "./configs.ts";
import { CannotCheck, type Finding } from "./finding.ts";

type Workspace = { readonly snapshot: Snapshot; readonly owners: Map<string, Project> };

type Session = {
  readonly api: API;
  readonly workspaces: Map<string | undefined, Workspace>;
  /** When each source, folder and tsconfig that the compiler has read was last changed. */
  readonly stamps: Map<string, number | undefined>;
  readonly checked: Set<string>;
  nextLook: number;
};

let session: Session | undefined;

const stampOf = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

/** An editor asks about a file again and again. In one run over many files, looking takes at most a tenth of the time. */
function isStale(current: Session, file: string): boolean {
  const start = performance.now();
  if (!current.checked.has(file) && start < current.nextLook) return false;
  const isChanged = [...current.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  current.nextLook = start + (performance.now() - start) * 10;
  return isChanged;
}

function openWorkspace({ api, workspaces, stamps }: Session, config: string | undefined): Workspace {
  const known = workspaces.get(config);
  if (known) return known;
  const { snapshot, projects } = openConfigs(api, config ? [config] : []);
  const read = projects.flatMap(({ program, configFileName }) => [
    ...program.getSourceFileNames(),
    configFileName ?? ".",
  ]);
  for (const file of read.filter((path) => !path.includes("/node_modules/")))
    for (const path of [file, dirname(file)]) if (!stamps.has(path)) stamps.set(path, stampOf(path));
  const workspace = { snapshot, owners: assignFiles(projects) };
  workspaces.set(config, workspace);
  return workspace;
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
    stamps: new Map(),
    checked: new Set(),
    nextLook: 0,
  };
  session.checked.add(file);
  const { snapshot, owners } = openWorkspace(session, findConfigAbove(dirname(file)));
  const owner = owners.get(file);
  if (owner?.program.getSourceFile(file)?.text === text) return checkFile(owner, file);

  // The text is unsaved, or no tsconfig lists the file. The compiler then finds a project as an editor does.
  const edited = snapshot.update({
    fileSystem: { kind: "layer", files: { [file]: text } },
    openFiles: [file],
    ensurePrograms: true,
  });
  try {
    const project = (owner && edited.getProject(owner.id)) ?? edited.getDefaultProjectForFile(file);
    if (!project) throw new CannotCheck(`the compiler cannot open ${file}`);
    return checkFile(project, file);
  } finally {
    edited.dispose();
  }
}

// Gives each source file a project to be checked in.
// 1. Read the configs and all that they refer to. One that is broken is set aside.
// 2. A file that no config includes joins the config of its neighbours, unless that config excludes it.
// 3. Open them all in one snapshot, from copies in memory.
import { dirname, resolve } from "node:path";
import type { API, Project, Snapshot } from "typescript/sync";
import { CannotCheck } from "../finding.ts";
import {
  type Config,
  defaultConfig,
  findConfigAbove,
  findNotExcluded,
  readConfig,
  writeCopy,
} from "./configs.ts";
import { foldersUpFrom, isWithin } from "./files.ts";

export type Request = {
  readonly configs: readonly string[];
  /** Source files that were found in a folder. */
  readonly found: readonly string[];
  /** Source files that were asked for by name, which no `exclude` keeps out. */
  readonly named: readonly string[];
  /** Where to put the default config, for files that have none above them. */
  readonly roots: readonly string[];
};

export type Workspace = {
  readonly snapshot: Snapshot;
  readonly owners: ReadonlyMap<string, Project>;
  /** Each config that could not be read, with the reason. */
  readonly broken: ReadonlyMap<string, string>;
  listedBy(config: string): readonly string[];
  /** The config that a file would join, and the text of that config with the file in it. */
  join(file: string): { readonly path: string; readonly text: string } | undefined;
};

function readAll(api: API, given: readonly string[]) {
  const paths = new Set(given);
  const configs: Config[] = [];
  const broken = new Map<string, string>();
  for (const path of paths) {
    try {
      const config = readConfig(api, path);
      configs.push(config);
      for (const reference of config.references) paths.add(reference);
    } catch (error) {
      if (!(error instanceof CannotCheck)) throw error;
      broken.set(path, error.message);
    }
  }
  const depth = ({ path }: Config): number => foldersUpFrom(path).length;
  return { deepestLast: configs.sort((a, b) => depth(a) - depth(b)), broken };
}

function remember<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

export function openWorkspace(api: API, { configs: given, found, named, roots }: Request): Workspace {
  const { deepestLast: configs, broken } = readAll(api, given);
  const defaults = [...new Set(roots)].filter((root) => !findConfigAbove(root)).map(defaultConfig);
  const listed = new Map(configs.flatMap((config) => config.files.map((file) => [file, config] as const)));
  const neighbours = new Map([...listed].map(([file, config]) => [dirname(file), config]));

  /** The nearest tsconfig.json may only refer to others, as Vite's does. The one that lists the neighbours has the options. */
  const configFor = remember((folder: string): Config | undefined => {
    const path = findConfigAbove(folder);
    if (!path) return defaults.find((config) => isWithin(dirname(config.path), folder));
    const nearest = configs.find((config) => config.path === path);
    const candidates = foldersUpFrom(folder).map((above) => neighbours.get(above));
    return (
      nearest && (candidates.find((config) => config && dirname(config.path) === dirname(path)) ?? nearest)
    );
  });
  const notExcludedBy = remember((config: Config) => findNotExcluded(api, config));

  const extraFiles = remember((_: Config): string[] => []);
  const isNamed = new Set(named);
  for (const file of new Set([...found, ...named])) {
    const host = listed.has(file) ? undefined : configFor(dirname(file));
    if (host && (isNamed.has(file) || notExcludedBy(host).has(file))) extraFiles(host).push(file);
  }

  const all = [...defaults, ...configs];
  const files = Object.fromEntries(all.map((config) => [config.path, writeCopy(config, extraFiles(config))]));
  const snapshot = api.createSnapshot({
    openProjects: Object.keys(files),
    fileSystem: { kind: "layer", files },
  });

  const ownersFrom = (
    some: readonly Config[],
    list: (config: Config, project: Project) => readonly string[],
  ) =>
    some.flatMap((config) => {
      const project = snapshot.getConfiguredProject(config.path);
      if (!project) throw new CannotCheck(`the compiler cannot open ${config.path}`);
      return list(config, project).map((file) => [resolve(file), project] as const);
    });
  // Later entries win: a project that lists a file owns it, rather than one that only imports it.
  const owners = new Map([
    ...ownersFrom(all, (_, { program }) => program.getSourceFileNames()),
    ...ownersFrom(configs, extraFiles),
    ...ownersFrom(configs, (config) => config.files),
  ]);

  return {
    snapshot,
    owners,
    broken,
    listedBy: (path) => configs.find((config) => config.path === path)?.files ?? [],
    join(file) {
      const host = configFor(dirname(file));
      return host && { path: host.path, text: writeCopy(host, [...extraFiles(host), file]) };
    },
  };
}

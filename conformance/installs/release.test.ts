// Runs the commands behind the release workflow's actions, on a copy of the workspace and a registry on loopback.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { satisfies } from "semver";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { ROOT, readPage } from "../compiler/manual.ts";
import { PACKAGES } from "../compiler/packages.ts";
import { startListening } from "./listening.ts";
import { createProject, NPM_INSTALL, SCRATCH } from "./project.ts";

const { jobs } = parse(readPage(".github/workflows/release.yml"));
const stepOf = (job, action) =>
  job.steps.find(({ uses }) => uses?.startsWith(`changesets/action/${action}@`));

/** It has no uplink, so nothing that it is given goes any further. */
const REGISTRY = {
  storage: "./storage",
  packages: { "@mishap/*": { access: "$all", publish: "$all" } },
  web: { enable: false },
};

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }));

test("the workflow's actions are of the major that reads this Changesets CLI", () => {
  const { version } = JSON.parse(readPage("node_modules/@changesets/cli/package.json"));
  const majors = readPage(".github/workflows/release.yml").match(/(?<=changesets\/action.*@)v\d+/g);
  expect({ cli: version.split(".")[0], actions: [...new Set(majors)] }).toEqual({
    cli: "3",
    actions: ["v2"],
  });
  expect(jobs.publish.permissions).toEqual({ contents: "write", "id-token": "write" });
});

describe.runIf(process.env.MISHAP_TEST_ALL)("a release", () => {
  let [registry, workspace, withProvenance] = [];
  const fetchManifest = async (name) => (await fetch(`${registry.url}/@mishap%2f${name}/latest`)).json();

  /** A project that knows no registry but ours, and is not told that it may run in a real workflow. */
  function createOffline(name) {
    const npmrc = `registry=${registry.url}\n${registry.url.slice("http:".length)}/:_authToken=none\n`;
    const project = createProject(name, { ".npmrc": npmrc });
    for (const key of Object.keys(project.env))
      if (/^(p?npm_config_|github_|gitlab_|actions_)/i.test(key)) delete project.env[key];
    project.env.NPM_CONFIG_USERCONFIG = project.env.PNPM_CONFIG_NPMRC_AUTH_FILE = join(project.cwd, ".npmrc");
    project.env.NPM_CONFIG_REGISTRY = project.env.PNPM_CONFIG_REGISTRY = registry.url;
    return project;
  }

  beforeAll(async () => {
    const tools = createProject("registry", { "config.yaml": JSON.stringify(REGISTRY) });
    tools.run(`${NPM_INSTALL} verdaccio@6`);
    registry = await startListening(tools, "verdaccio --config config.yaml --listen 127.0.0.1:$PORT");

    workspace = createOffline("release");
    const { cwd, run } = workspace;
    const filter = (path) => !/^\/packages\/\w+\/(node_modules|src)$/.test(path.slice(ROOT.length));
    for (const path of ["pnpm-workspace.yaml", ".changeset", "packages", "scripts"])
      cpSync(join(ROOT, path), join(cwd, path), { recursive: true, filter });
    const all = PACKAGES.map((name) => `"@mishap/${name}": patch\n`).join("");
    workspace.write({ ".changeset/test.md": `---\n${all}---\n\nA change.\n` });
    run("changeset version");
    run("git init -q && git config user.name test && git config user.email test@example.com");
    run("git add -A && git commit -qm release && git remote add origin .");
    expect(run("pnpm config get registry")).toContain(registry.url);

    run("changeset publish-plan --output plan.json");
    run("node scripts/set-repository.ts", {
      GITHUB_SERVER_URL: "https://example.com",
      GITHUB_REPOSITORY: "a/b",
    });
    run("changeset pack --out-dir packed --from-publish-plan plan.json", stepOf(jobs.plan, "pack").env);
    const publish = "changeset publish --from-pack-dir packed";
    withProvenance = run(`${publish} 2>&1 || true`, {
      ...jobs.publish.env,
      ...stepOf(jobs.publish, "publish").env,
    });
    run(publish, { ...jobs.publish.env, CHANGESETS_OUTPUT: join(cwd, "events.ndjson") });
  });
  afterAll(() => registry?.stop());

  // Only a real workflow can sign. That pnpm refuses to publish here shows that it reads the setting.
  test("asks for provenance, and publishes nothing without it", () => {
    expect(withProvenance).toMatch(/failed to publish.*provenance/is);
    expect(withProvenance).not.toContain("Successfully published");
  });

  test("tags each package, and tells the action in the file that it reads", async () => {
    const manifests = await Promise.all(PACKAGES.map(fetchManifest));
    const expected = manifests.map(({ name, version }) => `${name}@${version}`);
    const events = readFileSync(join(workspace.cwd, "events.ndjson"), "utf8").trim().split("\n");
    expect({
      tags: workspace.run("git tag").trim().split("\n"),
      events: events.map((line) => JSON.parse(line).tag).sort(),
    }).toEqual({ tags: expected, events: expected });
  });

  test.each(PACKAGES)("publishes %s with its repository, and a range that takes this core", async (name) => {
    const [manifest, core] = [await fetchManifest(name), await fetchManifest("core")];
    expect(manifest.repository).toEqual({
      type: "git",
      url: "git+https://example.com/a/b.git",
      directory: `packages/${name}`,
    });
    expect(JSON.stringify(manifest)).not.toContain("workspace:");
    expect(satisfies(core.version, manifest.peerDependencies?.["@mishap/core"] ?? "*")).toBe(true);
  });

  test("can be installed, and brings core along", () => {
    const { run } = createOffline("user");
    run("npm install --no-audit --no-fund --cache .cache @mishap/logging");
    expect(run(`node -p 'typeof require("@mishap/logging").createLogger'`)).toBe("function\n");
  });

  test("leaves nothing more to publish", () => {
    workspace.run("changeset publish-plan --output again.json");
    expect(JSON.parse(readFileSync(join(workspace.cwd, "again.json"), "utf8")).plan).toEqual([]);
  });
});

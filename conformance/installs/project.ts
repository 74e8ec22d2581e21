import { execSync } from "node:child_process";
import { mkdtempSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { writeFiles } from "../compiler/compile.ts";
import { ROOT } from "../compiler/manual.ts";
import { PACKAGES } from "../compiler/packages.ts";

export const NPM_INSTALL = "npm install --no-audit --no-fund --prefer-offline";

/** Outside the checkout, so that nothing of the workspace can be found by accident. */
export const SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), "mishap-")));

export function createProject(name: string, files: Record<string, string> = {}) {
  const cwd = join(SCRATCH, name);
  writeFiles(cwd, { "package.json": '{ "name": "app", "private": true, "type": "module" }', ...files });
  // pnpm tells its scripts where the workspace's modules are.
  const { NODE_PATH: _workspace, NODE_ENV: _test, ...inherited } = process.env;
  const env: NodeJS.ProcessEnv = {
    ...inherited,
    PATH: join(cwd, "node_modules/.bin") + delimiter + process.env.PATH,
    DO_NOT_TRACK: "1",
    NEXT_TELEMETRY_DISABLED: "1",
    DENO_NO_UPDATE_CHECK: "1",
  };
  return {
    cwd,
    env,
    write: (more: Record<string, string>) => writeFiles(cwd, more),
    run(command: string, moreEnv: object = {}): string {
      try {
        return execSync(command, { cwd, env: { ...env, ...moreEnv }, encoding: "utf8", stdio: "pipe" });
      } catch (error) {
        const { stdout, stderr } = error as Record<string, string>;
        throw new Error(`${command}\n${stdout}${stderr}`);
      }
    },
  };
}

/** Packs what is built, and gives each package's tarball. */
export function pack(names: readonly string[] = PACKAGES): Record<string, string> {
  const tarballs = names.map((name) => {
    const tarball = join(SCRATCH, `${name}.tgz`);
    execSync(`pnpm pack --config.ignore-scripts=true --out ${tarball}`, {
      cwd: join(ROOT, "packages", name),
      stdio: "pipe",
    });
    return [name, tarball];
  });
  return Object.fromEntries(tarballs);
}

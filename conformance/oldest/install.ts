// These versions are not in the workspace, so that a run without --all need not download them.
import { execSync } from "node:child_process";
import { writeFiles } from "../compiler/compile.ts";
import { FOLDER, OLDEST } from "./versions.ts";

export function setup(): void {
  writeFiles(FOLDER, { "package.json": JSON.stringify({ private: true, dependencies: OLDEST }) });
  const flags = "--no-audit --no-fund --prefer-offline --legacy-peer-deps --ignore-scripts --omit=optional";
  execSync(`npm install ${flags}`, { cwd: FOLDER, stdio: "pipe" });
}

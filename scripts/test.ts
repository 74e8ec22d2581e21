// Runs lint, build, type check and the tests, then prints the totals. `--all` is what CI runs.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { findProgram } from "../fixtures/programs.ts";

const REPORT = ".tmp/tests.json";
const isAll = process.argv.includes("--all");
const totals = { passed: 0, failed: 0, skipped: 0 };

function run(command: string): boolean {
  console.log(`\n$ ${command}`);
  const env = { ...process.env, MISHAP_TEST_ALL: isAll ? "1" : "" };
  return spawnSync(command, { shell: true, stdio: "inherit", env }).status === 0;
}

mkdirSync(".tmp", { recursive: true });
rmSync(REPORT, { force: true });

if (isAll && !run("scripts/install-programs.sh")) totals.failed += 1;

// A check that fails counts as one failure, so that the last line never reads as success.
for (const check of [
  "biome ci --error-on-warnings",
  "pnpm build",
  "tsc",
  "mishap-lint packages examples",
  ...(isAll
    ? ["tsc -p examples/next", "node scripts/api.ts --check", "node scripts/reference/write.ts --check"]
    : []),
]) {
  if (!run(check)) totals.failed += 1;
}

const isClean = run(`vitest run --reporter=default --reporter=json --outputFile.json=${REPORT}`);
const report = existsSync(REPORT) ? JSON.parse(readFileSync(REPORT, "utf8")) : {};
totals.passed = report.numPassedTests ?? 0;
totals.skipped = report.numPendingTests ?? 0;
totals.failed += Math.max(report.numFailedTests ?? 0, isClean ? 0 : 1);

if (isAll && !findProgram("mongod"))
  console.log("\nSkipped the tests that need MongoDB: there is no mongod or micromamba on the PATH.");
if (!isAll)
  console.log(
    "\nThese were the quick tests. To run the rest, with databases, a browser and other versions, add --all",
  );

console.log(
  `\n${totals.passed} passed, ${totals.failed} failed${totals.skipped ? `, ${totals.skipped} skipped` : ""}`,
);
process.exitCode = totals.failed > 0 ? 1 : 0;

import { relative } from "node:path";
import { parseArgs } from "node:util";
import { checkPaths } from "./check-paths.ts";
import { CannotCheck } from "./finding.ts";
import { describeFinding, listFailures, listWarnings, summarize } from "./report.ts";

const USAGE = `Usage: mishap-lint [paths] [--ignore <glob>]... [--format text|json]

Finds Results that nobody reads, that leave a server without the catalog, or that are taken for a success.
A path is a folder, a file or a tsconfig. Without one, the current folder is checked.
--ignore leaves out files or folders, as in --ignore "*.test.ts" --ignore bench.
The exit code is 0 when clean, 1 with findings, and 2 when it could not check everything.`;

const FAILED = "mishap-lint could not check:";

function main(): number {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      format: { type: "string", default: "text" },
      ignore: { type: "string", multiple: true, default: [] },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (values.format !== "text" && values.format !== "json") throw new CannotCheck("--format is text or json");
  if (values.ignore.some((glob) => /^(!|$)/.test(glob)))
    throw new CannotCheck('--ignore takes a glob, which may not start with "!"');

  const outcome = checkPaths(positionals.length > 0 ? positionals : ["."], values.ignore);
  const findings = outcome.findings.map((finding) => ({ ...finding, file: relative(".", finding.file) }));
  const failures = listFailures(outcome);

  for (const warning of listWarnings(outcome)) console.error("warning:", warning);
  // "0 findings" would read as good news, when nothing was checked.
  if (outcome.checked.length > 0 || failures.length === 0) {
    if (values.format === "text")
      console.log([...findings.map(describeFinding), summarize(outcome)].join("\n"));
    else {
      console.log(JSON.stringify(findings, null, 2));
      console.error(summarize(outcome));
    }
  }
  for (const failure of failures) console.error(FAILED, failure);
  if (failures.length > 0) return 2;
  return findings.length > 0 ? 1 : 0;
}

try {
  process.exitCode = main();
} catch (error) {
  const isExplained = error instanceof CannotCheck || String(Object(error).code).startsWith("ERR_PARSE_ARGS");
  console.error(FAILED, isExplained ? (error as Error).message : error);
  process.exitCode = 2;
}

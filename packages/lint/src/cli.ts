import { relative } from "node:path";
import { parseArgs } from "node:util";
import { checkPaths } from "./check-paths.ts";
import { CannotCheck, type Finding } from "./finding.ts";

const USAGE = `Usage: mishap-lint [paths] [--format text|json]

Finds Results that nobody reads, and Results that leave a server without the catalog.
A path is a folder, a file or a tsconfig. Without one, the current folder is checked.
The exit code is 0 when clean, 1 with findings, and 2 when it could not check.`;

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

function toText({ file, line, column, rule, message, source, advice }: Finding): string {
  return `${file}:${line}:${column} ${message} (${rule})\n    ${source.trim()}\n  ${advice}\n`;
}

function main(): number {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { format: { type: "string", default: "text" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  if (values.format !== "text" && values.format !== "json") throw new CannotCheck("--format is text or json");
  const checked = checkPaths(positionals.length > 0 ? positionals : ["."]);
  const findings = checked.findings.map((finding) => ({ ...finding, file: relative(".", finding.file) }));
  const summary = `${count(findings.length, "finding")} in ${count(checked.files, "file")}`;
  console.log(
    values.format === "json"
      ? JSON.stringify(findings, null, 2)
      : [...findings.map(toText), summary].join("\n"),
  );
  return findings.length > 0 ? 1 : 0;
}

try {
  process.exitCode = main();
} catch (error) {
  const isExplained = error instanceof CannotCheck || String(Object(error).code).startsWith("ERR_PARSE_ARGS");
  console.error("mishap-lint could not check:", isExplained ? (error as Error).message : error);
  process.exitCode = 2;
}

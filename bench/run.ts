// Runs every suite, or those named, each in a process of its own so that none shapes another's compiled code.
import { fork } from "node:child_process";
import { once } from "node:events";
import { cpus } from "node:os";
import type { Verdict } from "./compare.ts";

const SUITES = [
  "errors",
  "try",
  "hono",
  "express",
  "fastify",
  "nest",
  "trpc",
  "graphql",
  "catalog",
  "serialize",
  "logging",
  "outage",
  "task",
  "lint",
  "types",
  "declarations",
  "heap",
  "size",
];
const flags = process.argv.slice(2).filter((argument) => argument.startsWith("--"));
const named = process.argv.slice(2).filter((argument) => !flags.includes(argument));
const unknown = named.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`There is no suite "${unknown}". Choose from: ${SUITES.join(", ")}`);

if (process.send) {
  const { run } = await import(`./suites/${named[0]}.ts`);
  process.send(await run(), () => process.exit());
} else {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  const verdicts: Verdict[] = [];
  for (const suite of named.length > 0 ? named : SUITES) {
    const child = fork(import.meta.filename, [suite, ...flags], {
      execArgv: ["--expose-gc"],
      env: { ...process.env, NODE_ENV: "production" },
    });
    child.on("message", (found: Verdict[]) => verdicts.push(...found));
    if ((await once(child, "close"))[0] !== 0) process.exitCode = 1;
  }
  console.log("\n| work | measured | target | |\n| --- | --- | --- | --- |");
  for (const { work, measured, target, isMet } of verdicts)
    console.log(
      `| ${work} | ${measured} | ${target ? `${target} | ${isMet ? "met" : "**missed**"}` : "none |"} |`,
    );
}
